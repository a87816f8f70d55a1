package io.weilan.link.onboard;

import io.weilan.codec.mht2011.wire.Downlink;
import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.fence.Action;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the cloud's area controls ask of an aircraft that is inside one (MH/T 2011 table 19), beyond what the monitor
 * advises for any fence: to land now, or to leave even if breaches are set only to warn.
 */
final class AreaWatch {
    private record Areas(FenceChecker landNow, Set<String> ids) {}

    private List<Fence> used = List.of();
    private volatile @Nullable Areas areas;
    private boolean lands;
    private boolean leaves;

    /** Off the control thread, one call at a time. */
    void use(List<Fence> fences) {
        if (!fences.equals(used)) {
            used = fences;
            List<Fence> landNow = fences.stream()
                    .filter(fence -> fence.id().startsWith(Downlink.LAND_NOW_PREFIX))
                    .map(fence -> fence.withWindows(List.of()))
                    .toList();
            Set<String> ids = fences.stream().map(Fence::id).collect(Collectors.toUnmodifiableSet());
            areas = fences.isEmpty() ? null : new Areas(new FenceChecker(FenceSet.compile(landNow)).horizon(0), ids);
        }
    }

    /** On the control thread, before the monitor's pass. Without a position, the advice stays as it was. */
    Action advise(AircraftState state) {
        Areas current = areas;
        if (current == null) {
            lands = false;
            return Action.NONE;
        }
        // Only the position itself counts: a wide error must not land an aircraft that is outside.
        if (!Double.isNaN(current.landNow().check(state).seconds())) {
            lands = current.landNow().isForbidden(state);
        }
        return lands ? Action.LAND : leaves ? Action.RETURN : Action.NONE;
    }

    /** On the control thread, after the pass of a monitor that is set only to warn. */
    void see(Verdict verdict) {
        Areas current = areas;
        String id = verdict.adviceFenceId();
        leaves = current != null
                && verdict.mustLeave()
                && id != null
                && current.ids().contains(id);
    }
}
