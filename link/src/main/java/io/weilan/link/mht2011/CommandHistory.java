package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.Reply;
import io.weilan.link.journal.StateFile;
import io.weilan.link.uplink.TakeOffClearance;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the latest messages that were acted on, so that a repeat is recognised, and whether take-off is forbidden.
 * The worker saves it as a list of numbers: forbidden (0 or 1), then each fingerprint and its reply code.
 */
final class CommandHistory {
    private static final int CAPACITY = 256;
    private static final String BEFORE_RESTART = "answered before a restart";

    private final Map<Long, Reply> outcomes = new LinkedHashMap<>(16, 0.75f, true);
    private final AtomicReference<long @Nullable []> unsaved = new AtomicReference<>();
    private final StateFile file;
    private final Executor worker;
    private final TakeOffClearance clearance;

    /** Blocks on the disk. */
    CommandHistory(Path path, Executor worker, TakeOffClearance clearance) {
        this.file = new StateFile(path);
        this.worker = worker;
        this.clearance = clearance;
        long[] stored = file.read();
        clearance.takeOffForbidden = stored.length > 0 && stored[0] != 0;
        for (int i = 1; i + 1 < stored.length; i += 2) {
            outcomes.put(stored[i], new Reply((int) stored[i + 1], BEFORE_RESTART));
        }
    }

    @Nullable
    Reply outcome(long fingerprint) {
        return outcomes.get(fingerprint);
    }

    void remember(long fingerprint, Reply outcome) {
        outcomes.put(fingerprint, outcome);
        if (outcomes.size() > CAPACITY) {
            outcomes.remove(outcomes.keySet().iterator().next());
        }
        long[] numbers = new long[1 + 2 * outcomes.size()];
        numbers[0] = clearance.takeOffForbidden ? 1 : 0;
        int at = 1;
        for (Map.Entry<Long, Reply> entry : outcomes.entrySet()) {
            numbers[at++] = entry.getKey();
            numbers[at++] = entry.getValue().code();
        }
        if (unsaved.getAndSet(numbers) == null) {
            worker.execute(this::save);
        }
    }

    private void save() {
        long[] newest = unsaved.getAndSet(null);
        if (newest != null) {
            file.write(newest);
        }
    }
}
