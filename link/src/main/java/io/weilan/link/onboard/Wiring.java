package io.weilan.link.onboard;

import io.weilan.codec.keys.SigningKey;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.fence.FenceSet;
import io.weilan.link.journal.Journal;
import io.weilan.link.journal.JournalSettings;
import io.weilan.link.support.TaskThread;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.Dialects;
import io.weilan.link.uplink.LinkContext;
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

/** Opens and connects the components of an {@link Onboard}, and closes them in reverse order. */
final class Wiring {
    final OnboardSettings settings;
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
        this.settings = settings;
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
    private static JournalSettings journalSettings(OnboardSettings settings, JournalSettings journal)
            throws IOException {
        long megabytes = settings.get(Settings.JOURNAL_MEGABYTES);
        Optional<Path> key = settings.get(Settings.JOURNAL_KEY);
        journal.capBytes =
                megabytes == 0 ? JournalSettings.capBytesFor(settings.get(Settings.REPORT_RATE_HZ)) : megabytes << 20;
        journal.backfillPerSecond = settings.get(Settings.BACKFILL_PER_SECOND);
        journal.signingKey = key.isPresent() ? SigningKey.read(key.get()) : null;
        return journal;
    }
}
