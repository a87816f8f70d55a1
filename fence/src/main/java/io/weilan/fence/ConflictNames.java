package io.weilan.fence;

import io.weilan.core.Fence;
import io.weilan.fence.engine.Airspace;
import io.weilan.fence.engine.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Gives the id and the fence of a conflict. The engine knows it by a number: a fence's in the set, or one of those
 * below.
 */
final class ConflictNames {
    static final int KEEP_IN = Findings.KEEP_IN;
    static final int NONE = -2;
    static final int ROUTE = -3;

    private ConflictNames() {}

    static @Nullable Fence fence(Airspace airspace, int number) {
        return number < 0 ? null : airspace.fence(number);
    }

    /** Not for {@link #NONE}. */
    static String id(Airspace airspace, int number) {
        if (number >= 0) {
            return airspace.fence(number).id();
        }
        return number == KEEP_IN ? Verdict.KEEP_IN : Verdict.ROUTE;
    }
}
