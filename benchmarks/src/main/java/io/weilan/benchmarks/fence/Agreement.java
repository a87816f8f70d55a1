package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceChecker;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Makes sure, before anything is timed, that a peer and the engine give the same answers. */
final class Agreement {
    /** A state whose answer changes within this distance hangs on less than the peers' accuracy. */
    private static final double DOUBT_METRES = 0.5;

    private Agreement() {}

    /** An answer is a time to conflict; that of containment is 0 or infinity. */
    static void require(
            String peer,
            List<AircraftState> states,
            ToDoubleFunction<AircraftState> ours,
            ToDoubleFunction<AircraftState> theirs) {
        for (AircraftState state : states) {
            double expected = ours.applyAsDouble(state);
            double found = theirs.applyAsDouble(state);
            if (!isSame(expected, found, state) && isBeyondDoubt(state, ours)) {
                throw new IllegalStateException(peer + " gives " + found + " s and the engine " + expected
                        + " s at latitude " + state.latDegrees() + ", longitude " + state.lonDegrees());
            }
        }
    }

    static double containment(boolean inside) {
        return inside ? 0 : Double.POSITIVE_INFINITY;
    }

    static ToDoubleFunction<AircraftState> containment(FenceChecker checker) {
        return state -> containment(checker.isForbidden(state));
    }

    /** The peers' plane ends at the antimeridian, so they cannot follow a track over it. */
    static boolean staysOnThePlane(AircraftState state) {
        double eastDegrees = 60 * state.eastMetresPerSecond() / Wgs84.metresPerDegreeOfLongitude(state.latDegrees());
        return Math.abs(state.lonDegrees() + eastDegrees) < 180;
    }

    private static boolean isBeyondDoubt(AircraftState state, ToDoubleFunction<AircraftState> ours) {
        double expected = ours.applyAsDouble(state);
        return IntStream.range(0, 8).allMatch(step -> {
            Position moved = Wgs84.destination(new Position(state.latE7(), state.lonE7()), 45 * step, DOUBT_METRES);
            AircraftState shifted = new AircraftState().copyFrom(state).positionE7(moved.latE7(), moved.lonE7());
            return isSame(expected, ours.applyAsDouble(shifted), state);
        });
    }

    /** Within 0.1 s or 1 m, and both or neither a breach. */
    private static boolean isSame(double one, double other, AircraftState state) {
        double speed = state.groundSpeedMetresPerSecond();
        return (one == 0) == (other == 0)
                && Math.abs(Math.min(one, 60) - Math.min(other, 60)) <= (speed > 0 ? Math.max(0.1, 1 / speed) : 0.1);
    }
}
