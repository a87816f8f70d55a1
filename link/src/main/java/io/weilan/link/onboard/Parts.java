package io.weilan.link.onboard;

import io.weilan.codec.keys.SigningKey;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.fence.FenceSet;
import io.weilan.link.autotest.session.FlightFeed;
import io.weilan.link.autotest.session.TestSession;
import io.weilan.link.cloud.CloudCounter;
import io.weilan.link.cloud.CloudLink;
import io.weilan.link.cloud.CloudSettings;
import io.weilan.link.cloud.LinkContext;
import io.weilan.link.cloud.Mht2011Session;
import io.weilan.link.journal.Journal;
import io.weilan.link.journal.JournalCounter;
import io.weilan.link.journal.JournalSettings;
import io.weilan.link.mqtt.MqttCounter;
import io.weilan.link.mqtt.MqttSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens and joins what an {@link Onboard} is made of, reads their counters, and closes them in the reverse order. */
final class Parts {
    private static final int LEAST_HELD_ENTRIES = 256;

    final Journal journal;
    final Recorder recorder;
    final FlightWatch watch;
    final FenceKeeper fences;
    final TakeOffDesk takeOff;

    /** Null without a broker. */
    final @Nullable CloudLink link;

    /** Null in the other profile. */
    final @Nullable TestSession testSession;

    private final EventThread events;
    private final LinkContext context;
    private final @Nullable LinkThread linkThread;
    private final Deque<Runnable> closers;

    private Parts(
            OnboardSettings settings,
            @Nullable FenceSet given,
            OnboardListener listener,
            Clocks clocks,
            Deque<Runnable> closers)
            throws IOException {
        this.closers = closers;
        Path folder = dataDir(settings);
        LinkSetup setup = new LinkSetup(settings);
        JournalSettings journalSettings = journalSettings(settings, folder.resolve("journal"));
        CloudSettings session = setup.session(journalSettings.heldEntries());
        TestSetup test = settings.get(Settings.PROFILE) == Profile.TEST ? new TestSetup(settings, setup, folder) : null;
        FlightFeed feed = test == null ? null : test.feed;
        MqttSettings client = test == null && setup.hasBroker() ? setup.mht2011Client() : null;

        // The journal's lock stands for the whole folder: it is taken first, and given up last.
        journal = Journal.open(test == null ? journalSettings : test.reportsJournal(journalSettings), clocks);
        closers.push(journal::close);
        events = new EventThread(listener);
        closers.push(events::close);
        TaskThread worker = new TaskThread("weilan-worker");
        closers.push(worker::close);

        recorder = new Recorder(test == null ? journal : null, clocks, settings.get(Settings.REPORT_RATE_HZ));
        watch = new FlightWatch(settings, clocks, recorder, feed, listener);
        fences = new FenceKeeper(settings, given, clocks, folder, watch, events, worker);
        takeOff = new TakeOffDesk(settings, clocks, watch, fences);
        context = new LinkContext(clocks, watch.latest, watch.clearance, events, worker);
        testSession = test == null
                ? null
                : test.open(journal, clocks, context, TestSetup.host(watch, fences, events, listener), closers);
        link = client == null
                ? testSession
                : new Mht2011Session(session, client, context, journal.outbox(), fences, folder.resolve("session"));

        journal.start();
        linkThread = link == null ? null : new LinkThread(link, clocks, settings.get(Settings.LONGEST_REST));
        if (linkThread != null) {
            closers.push(linkThread::close);
            linkThread.start();
        }
    }

    /** If it fails, it leaves nothing open. */
    static Parts open(OnboardSettings settings, @Nullable FenceSet given, OnboardListener listener, Clocks clocks)
            throws IOException {
        Deque<Runnable> closers = new ArrayDeque<>();
        // The test cloud has no fences to give.
        OnboardSettings used = settings.get(Settings.PROFILE) == Profile.TEST
                ? settings.with(Settings.FENCE_UPDATES, false)
                : settings;
        try {
            return new Parts(used, given, listener, clocks, closers);
        } catch (IOException | RuntimeException | Error problem) {
            closers.forEach(Runnable::run);
            throw problem;
        }
    }

    long count(Counter counter) {
        return switch (counter) {
            case RECORDS_MADE -> recorder.records();
            case ALARMS_MADE -> recorder.alarms();
            case REPORTS_ACCEPTED -> journal.count(JournalCounter.ACCEPTED);
            case REPORTS_DELIVERED -> journal.count(JournalCounter.DELIVERED);
            case REPORTS_WAITING -> journal.count(JournalCounter.WAITING);
            case REPORTS_SET_ASIDE -> journal.count(JournalCounter.SET_ASIDE);
            case REPORTS_DROPPED ->
                Math.max(0, journal.count(JournalCounter.DROPPED) - journal.count(JournalCounter.SET_ASIDE));
            case REPORTS_BACKFILLED -> context.count(CloudCounter.REPORTS_BACKFILLED);
            case REPORTS_REFUSED -> context.count(CloudCounter.REPORTS_REFUSED);
            case DISK_ERRORS -> journal.count(JournalCounter.DISK_FAULTS);
            case CONNECTS -> count(MqttCounter.CONNECTS);
            case FAILED_CONNECTS -> count(MqttCounter.FAILED_ATTEMPTS);
            case DISCONNECTS -> count(MqttCounter.DISCONNECTS);
            case MESSAGES_SENT -> count(MqttCounter.PUBLISHED);
            case MESSAGES_RECEIVED -> count(MqttCounter.RECEIVED);
            case BYTES_SENT -> count(MqttCounter.BYTES_SENT);
            case BYTES_RECEIVED -> count(MqttCounter.BYTES_RECEIVED);
            case HEARTBEATS_SENT -> context.count(CloudCounter.HEARTBEATS_SENT);
            case HEARTBEATS_ANSWERED -> context.count(CloudCounter.HEARTBEATS_ANSWERED);
            case LINK_LOSSES -> context.count(CloudCounter.LINK_LOSSES);
            case ACCESS_REFUSALS -> context.count(CloudCounter.ACCESS_REFUSALS);
            case TIMEOUTS -> context.count(CloudCounter.TIMEOUTS);
            case FENCE_UPDATES -> context.count(CloudCounter.FENCE_UPDATES);
            case FENCE_UPDATE_FAILURES -> context.count(CloudCounter.FENCE_UPDATE_FAILURES);
            case COMMANDS_ACCEPTED -> context.count(CloudCounter.COMMANDS_ACCEPTED);
            case COMMANDS_REFUSED -> context.count(CloudCounter.COMMANDS_REFUSED);
            case DUPLICATES -> context.count(CloudCounter.DUPLICATES);
            case STRAY_REPLIES -> context.count(CloudCounter.STRAY_REPLIES);
            case BAD_MESSAGES -> context.count(CloudCounter.BAD_MESSAGES);
            case EVENTS_DROPPED -> events.dropped();
            case LINK_ERRORS -> linkThread == null ? 0 : linkThread.errors();
        };
    }

    synchronized void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    private long count(MqttCounter counter) {
        return link == null ? 0 : link.client().count(counter);
    }

    private static Path dataDir(OnboardSettings settings) {
        Path folder = settings.get(Settings.DATA_DIR)
                .orElseThrow(() -> new BadInputException(Settings.DATA_DIR + " is not set"));
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is not a folder");
        }
        return folder;
    }

    private static JournalSettings journalSettings(OnboardSettings settings, Path folder) throws IOException {
        long megabytes = settings.get(Settings.JOURNAL_MEGABYTES);
        Optional<Path> key = settings.get(Settings.JOURNAL_KEY);
        return JournalSettings.builder(folder)
                .capBytes(
                        megabytes == 0
                                ? JournalSettings.capBytesFor(settings.get(Settings.REPORT_RATE_HZ))
                                : megabytes << 20)
                .backfillPerSecond(settings.get(Settings.BACKFILL_PER_SECOND))
                .heldEntries(Math.max(LEAST_HELD_ENTRIES, 2 * settings.get(Settings.REPORT_WINDOW)))
                .signingKey(key.isPresent() ? SigningKey.read(key.get()) : null)
                .build();
    }
}
