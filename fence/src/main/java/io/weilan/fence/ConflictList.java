package io.weilan.fence;

import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.fence.engine.Airspace;
import io.weilan.fence.engine.Findings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The caller's buffer for {@link FenceChecker#conflicts}: the first conflict with each fence, in order of time.
 *
 * <p>It belongs to one thread. Only making one allocates.
 */
public final class ConflictList {
    /** Has room for one more than is shown, which tells that some were left out. */
    final Findings findings;

    Airspace airspace = FenceSet.EMPTY.airspace();
    private final int capacity;

    public ConflictList(int capacity) {
        if (capacity < 1 || capacity > 1_000_000) {
            throw new BadInputException("a conflict list holds from 1 to 1000000 conflicts, not " + capacity);
        }
        this.capacity = capacity;
        findings = new Findings(capacity + 1);
    }

    public int size() {
        return Math.min(capacity, findings.size());
    }

    /** Whether there were more conflicts than fit. The earliest are kept. */
    public boolean overflowed() {
        return findings.isFull();
    }

    public double seconds(int index) {
        return findings.seconds(Objects.checkIndex(index, size()));
    }

    /** A fence's id, or {@link Verdict#KEEP_IN}. */
    public String fenceId(int index) {
        return ConflictNames.id(airspace, findings.fence(Objects.checkIndex(index, size())));
    }

    /** Null for leaving the allowed area. */
    public @Nullable Fence fence(int index) {
        return ConflictNames.fence(airspace, findings.fence(Objects.checkIndex(index, size())));
    }
}
