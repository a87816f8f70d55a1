package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.HeightFrame;
import io.weilan.core.HeightLimit;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.time.DayOfWeek;

/** The heights and times of one volume, for the peer's full check. */
final class Applicability {
    private static final long DAY_MILLIS = 86_400_000;

    /** Lets a moment that was worked out from a limit pass that same limit. */
    private static final double SLACK_SECONDS = 1e-6;

    private final HeightLimit floor;
    private final HeightLimit ceiling;
    private final TimeWindow[] windows;

    Applicability(Fence fence, Volume volume) {
        floor = volume.floor();
        ceiling = volume.ceiling();
        windows = fence.windows().toArray(TimeWindow[]::new);
    }

    boolean appliesAt(AircraftState state, double seconds) {
        double climb = state.upMetresPerSecond() * seconds;
        if (above(floor, state) > climb || above(ceiling, state) < climb) {
            return false;
        }
        long utcMillis = state.utcMillis() + (long) (1000 * seconds);
        for (TimeWindow window : windows) {
            if (isOpen(window, utcMillis)) {
                return true;
            }
        }
        return windows.length == 0 || !state.hasTime();
    }

    /** The first moment after the given one, and not before now, at which the volume may start to apply and does. */
    double nextBeginning(AircraftState state, double afterSeconds) {
        if (afterSeconds < 0 && appliesAt(state, 0)) {
            return 0;
        }
        double up = state.upMetresPerSecond();
        double next =
                earlier(state, Double.POSITIVE_INFINITY, above(up > 0 ? floor : ceiling, state) / up, afterSeconds);
        for (TimeWindow window : windows) {
            TimeWindow.Dated span =
                    window instanceof TimeWindow.Daily daily ? daily.within() : (TimeWindow.Dated) window;
            next = earlier(
                    state, next, ((double) span.beginUtcMillis() - (double) state.utcMillis()) / 1000, afterSeconds);
            if (window instanceof TimeWindow.Daily daily) {
                long untilBegin = DAY_MILLIS - Math.floorMod(sinceFirstBegin(daily, state.utcMillis()), DAY_MILLIS);
                next = earlier(state, next, untilBegin / 1000.0, afterSeconds);
            }
        }
        return next;
    }

    private double earlier(AircraftState state, double best, double candidate, double afterSeconds) {
        boolean better = candidate > afterSeconds && candidate > 0 && candidate <= 60 && candidate < best;
        return better && appliesAt(state, candidate + SLACK_SECONDS) ? candidate : best;
    }

    /** NaN without an altitude, which fails no limit. */
    private static double above(HeightLimit limit, AircraftState state) {
        if (limit.frame() == HeightFrame.SEA_LEVEL) {
            return limit.metres() - state.altitudeMetres();
        }
        boolean overGround = limit.frame() == HeightFrame.GROUND && !Double.isNaN(state.aboveGroundMetres());
        return limit.metres() - (overGround ? state.aboveGroundMetres() : state.heightMetres());
    }

    private static boolean isOpen(TimeWindow window, long utcMillis) {
        if (window instanceof TimeWindow.Daily daily) {
            long since = sinceFirstBegin(daily, utcMillis);
            return Math.floorMod(since, DAY_MILLIS) <= 1000L * daily.lengthSeconds()
                    && daily.days().contains(DayOfWeek.THURSDAY.plus(Math.floorDiv(since, DAY_MILLIS)))
                    && isOpen(daily.within(), utcMillis);
        }
        TimeWindow.Dated dated = (TimeWindow.Dated) window;
        return dated.beginUtcMillis() <= utcMillis && utcMillis <= dated.endUtcMillis();
    }

    /** Since the window's begin on 1 January 1970, a Thursday. */
    private static long sinceFirstBegin(TimeWindow.Daily daily, long utcMillis) {
        return utcMillis + 1000L * (daily.offset().getTotalSeconds() - daily.beginSecondOfDay());
    }
}
