package io.weilan.link.onboard;

import io.weilan.codec.keys.SigningKey;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.fence.FenceSet;
import io.weilan.link.journal.Journal;
import io.weilan.link.journal.JournalCounter;
import io.weilan.link.journal.JournalSettings;
import io.weilan.link.mqtt.MqttCounter;
import io.weilan.link.support.TaskThread;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.Dialects;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import io.weilan.link.uplink.LinkSession;
import io.weilan.link.uplink.LinkThread;
import io.weilan.link.uplink.TakeOffClearance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens and connects the components of an {@link Onboard}, reads their counters, and closes them in reverse order. */
final class Wiring {
    final Path dataDir;
    final EventThread events;
    final Dialects dialects = new Dialects();
    final TakeOffClearance clearance = new TakeOffClearance();
    final FlightWatch watch;
    final FenceManager fences;
    final TakeOffChecker takeOff;

    private final Deque<Runnable> closers = new ArrayDeque<>();

    /** If it fails, it leaves nothing open. */
    Wiring(
            OnboardSettings settings,
            List<DialectSetup> setups,
            @Nullable FenceSet given,
            OnboardListener listener,
            Clocks clocks)
            throws IOException {
        try {
            dataDir = dataDir(settings);
            // The lock of a journal also guards the rest of the data folder, so it is taken first and released last.
            List<Journal> journals = new ArrayList<>();
            for (DialectSetup setup : setups) {
                Journal journal = Journal.open(journalSettings(settings, setup.journal(dataDir)), clocks);
                closeLater(journal::close);
                journals.add(journal);
            }
            events = new EventThread(listener);
            closeLater(events::close);
            TaskThread worker = new TaskThread("weilan-worker");
            closeLater(worker::close);

            watch = new FlightWatch(settings, clocks, dialects, clearance, listener);
            fences = new FenceManager(settings, given, clocks, dataDir, watch, events, worker);
            takeOff = new TakeOffChecker(settings, clocks, watch.monitor, clearance, fences);
            for (int i = 0; i < setups.size(); i++) {
                LinkContext context = new LinkContext(clocks, journals.get(i), clearance, worker);
                String threadName = i == 0 ? "weilan-link" : "weilan-link-" + (i + 1);
                start(setups.get(i).open(context, this), context, threadName, settings.get(Settings.LONGEST_REST));
            }
        } catch (IOException | RuntimeException | Error problem) {
            close();
            throw problem;
        }
    }

    /** Only for use while the components are being opened. */
    void closeLater(Runnable closer) {
        closers.push(closer);
    }

    long count(Counter counter) {
        return switch (counter) {
            case RECORDS_MADE -> dialects.count(LinkCounter.RECORDS_MADE);
            case ALARMS_MADE -> dialects.count(LinkCounter.ALARMS_MADE);
            case REPORTS_ACCEPTED -> dialects.count(JournalCounter.ACCEPTED);
            case REPORTS_DELIVERED -> dialects.count(JournalCounter.DELIVERED);
            case REPORTS_WAITING -> dialects.count(JournalCounter.WAITING);
            case REPORTS_SET_ASIDE -> dialects.count(JournalCounter.SET_ASIDE);
            case REPORTS_DROPPED ->
                Math.max(0, dialects.count(JournalCounter.DROPPED) - dialects.count(JournalCounter.SET_ASIDE));
            case REPORTS_BACKFILLED -> dialects.count(LinkCounter.REPORTS_BACKFILLED);
            case REPORTS_REFUSED -> dialects.count(LinkCounter.REPORTS_REFUSED);
            case DISK_ERRORS -> dialects.count(JournalCounter.DISK_FAULTS);
            case CONNECTS -> dialects.session().count(MqttCounter.CONNECTS);
            case FAILED_CONNECTS -> dialects.session().count(MqttCounter.FAILED_ATTEMPTS);
            case DISCONNECTS -> dialects.session().count(MqttCounter.DISCONNECTS);
            case MESSAGES_SENT -> dialects.session().count(MqttCounter.PUBLISHED);
            case MESSAGES_RECEIVED -> dialects.session().count(MqttCounter.RECEIVED);
            case BYTES_SENT -> dialects.session().count(MqttCounter.BYTES_SENT);
            case BYTES_RECEIVED -> dialects.session().count(MqttCounter.BYTES_RECEIVED);
            case HEARTBEATS_SENT -> dialects.count(LinkCounter.HEARTBEATS_SENT);
            case HEARTBEATS_ANSWERED -> dialects.count(LinkCounter.HEARTBEATS_ANSWERED);
            case LINK_LOSSES -> dialects.count(LinkCounter.LINK_LOSSES);
            case ACCESS_REFUSALS -> dialects.count(LinkCounter.ACCESS_REFUSALS);
            case TIMEOUTS -> dialects.count(LinkCounter.TIMEOUTS);
            case FENCE_UPDATES -> dialects.count(LinkCounter.FENCE_UPDATES);
            case FENCE_UPDATE_FAILURES -> dialects.count(LinkCounter.FENCE_UPDATE_FAILURES);
            case COMMANDS_ACCEPTED -> dialects.count(LinkCounter.COMMANDS_ACCEPTED);
            case COMMANDS_REFUSED -> dialects.count(LinkCounter.COMMANDS_REFUSED);
            case DUPLICATES -> dialects.count(LinkCounter.DUPLICATES);
            case STRAY_REPLIES -> dialects.count(LinkCounter.STRAY_REPLIES);
            case BAD_MESSAGES -> dialects.count(LinkCounter.BAD_MESSAGES);
            case EVENTS_DROPPED -> events.dropped();
            case LINK_ERRORS -> dialects.count(LinkCounter.LINK_ERRORS);
        };
    }

    synchronized void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    private void start(Dialect dialect, LinkContext context, String threadName, Duration longestRest) {
        dialects.add(dialect, context);
        context.journal.start();
        if (!dialect.session().equals(LinkSession.OFF)) {
            closeLater(new LinkThread(threadName, dialect.session(), context, longestRest)::close);
        }
    }

    private static Path dataDir(OnboardSettings settings) {
        Path folder = settings.get(Settings.DATA_DIR)
                .orElseThrow(() -> new BadInputException(Settings.DATA_DIR + " is not set"));
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is not a folder");
        }
        return folder;
    }

    /** Adds the settings that hold for the journal of every dialect. */
    private static JournalSettings journalSettings(OnboardSettings settings, JournalSettings.Builder journal)
            throws IOException {
        long megabytes = settings.get(Settings.JOURNAL_MEGABYTES);
        Optional<Path> key = settings.get(Settings.JOURNAL_KEY);
        return journal.capBytes(
                        megabytes == 0
                                ? JournalSettings.capBytesFor(settings.get(Settings.REPORT_RATE_HZ))
                                : megabytes << 20)
                .backfillPerSecond(settings.get(Settings.BACKFILL_PER_SECOND))
                .signingKey(key.isPresent() ? SigningKey.read(key.get()) : null)
                .build();
    }
}
