package io.weilan.link.onboard;

import io.weilan.codec.mht2011.wire.Downlink;
import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.TimeWindow;
import io.weilan.fence.Action;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the cloud's area controls ask of an aircraft that is inside one (MH/T 2011 table 19): to land, or to return when
 * it cannot leave before the deadline.
 */
final class AreaWatch {
    private static final long PERIOD_NANOS = 1_000_000_000;

    /** For turning round, and for acting on the advice. */
    private static final double RESERVE_SECONDS = 60;

    private static final class Area {
        final FenceChecker alwaysInForce;
        final boolean landNow;
        final long deadlineUtcMillis;
        Action advice = Action.NONE;

        Area(Fence fence) {
            alwaysInForce = new FenceChecker(FenceSet.compile(List.of(fence.withWindows(List.of()))))
                    .horizon(0)
                    .nearestRange(1);
            landNow = fence.id().startsWith(Downlink.LAND_NOW_PREFIX);
            deadlineUtcMillis = !fence.windows().isEmpty() && fence.windows().get(0) instanceof TimeWindow.Dated dated
                    ? dated.beginUtcMillis()
                    : TimeWindow.SINCE_ALWAYS;
        }
    }

    private final double cruiseMetresPerSecond;
    private Map<Fence, Area> known = Map.of();
    private volatile Area[] areas = {};
    private Area[] judged = {};
    private long judgedNanos;
    private Action advice = Action.NONE;

    AreaWatch(double cruiseMetresPerSecond) {
        this.cruiseMetresPerSecond = cruiseMetresPerSecond;
    }

    /** Off the control thread, one call at a time. An area that stays keeps its advice. */
    void use(List<Fence> fences) {
        Map<Fence, Area> next = new HashMap<>();
        for (Fence fence : fences) {
            next.put(fence, known.containsKey(fence) ? known.get(fence) : new Area(fence));
        }
        known = next;
        areas = next.values().toArray(Area[]::new);
    }

    /** On the control thread; it allocates nothing. Without a position, the advice stays as it was. */
    Action advise(AircraftState state, long nowNanos) {
        Area[] current = areas;
        if (current != judged || nowNanos - judgedNanos >= PERIOD_NANOS) {
            judged = current;
            judgedNanos = nowNanos;
            advice = Action.NONE;
            for (Area area : current) {
                area.advice = judge(area, state);
                if (advice != Action.LAND && area.advice != Action.NONE) {
                    advice = area.advice;
                }
            }
        }
        return advice;
    }

    private Action judge(Area area, AircraftState state) {
        Verdict verdict = area.alwaysInForce.check(state);
        if (!verdict.inBreach()) {
            return Double.isNaN(verdict.seconds()) ? area.advice : Action.NONE;
        }
        if (area.landNow) {
            return Action.LAND;
        }
        // Once the area is in force, the monitor treats it as it does any restriction.
        if (area.advice == Action.RETURN || !state.hasTime() || state.utcMillis() >= area.deadlineUtcMillis) {
            return area.advice;
        }
        double secondsLeft = (double) (area.deadlineUtcMillis - state.utcMillis()) / 1000;
        boolean canLeave = verdict.nearestMetres() > 0
                || verdict.wayOutMetres() / cruiseMetresPerSecond + RESERVE_SECONDS <= secondsLeft;
        return canLeave ? Action.NONE : Action.RETURN;
    }
}
