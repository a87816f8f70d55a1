package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.fence.advice.FreePlace;
import io.weilan.fence.advice.SpeedLimit;
import io.weilan.fence.engine.Engine;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.engine.ProximitySearch;
import io.weilan.fence.index.Budget;

/**
 * Judges states against a {@link FenceSet}, each alone and with no memory. For a control loop, which needs events
 * and hysteresis, use a {@link FenceMonitor}.
 *
 * <p>A state is {@code UNKNOWN} when it has no position or height, lies beyond 80° of latitude, or its accuracy takes
 * a margin past its limit. With a velocity that is not finite or is over 500 m/s, it is a {@code BREACH} or {@code
 * UNKNOWN}.
 *
 * <p>It belongs to one thread. Only making one allocates; no method locks, and none throws on a state. The settings
 * throw {@link BadInputException} when out of range.
 */
public final class FenceChecker {
    private static final double MAX_HORIZON_SECONDS = 3600;
    private static final double MAX_VERTICAL_MARGIN_METRES = 30_000;

    /** What the exact search for the way out may cost. Among very many overlapping edges, points are tried instead. */
    private static final int WAY_OUT_UNITS = 200_000;

    final Verdict verdict;
    private final Engine engine;
    private final Probe probe;
    private final FreePlace freePlace;
    private final Findings first = new Findings(1);
    private final CoverageWatch coverage = new CoverageWatch();
    private FenceSet fences;
    private double horizontalMarginMetres;
    private double verticalMarginMetres;
    private double horizonSeconds = Status.CAUTION_SECONDS;
    private double nearestRangeMetres;
    private double brakingMetresPerSecondSquared = Double.NaN;
    private double reactionSeconds;

    public FenceChecker(FenceSet fences) {
        this.fences = fences;
        engine = new Engine(fences.airspace());
        probe = new Probe(fences.airspace());
        freePlace = new FreePlace(probe);
        verdict = new Verdict(fences.airspace());
        coverage.use(fences.coverage());
    }

    /** Judges against another set from now on. */
    public FenceChecker use(FenceSet newFences) {
        fences = newFences;
        engine.use(newFences.airspace());
        probe.use(newFences.airspace());
        coverage.use(newFences.coverage());
        return this;
    }

    public FenceSet fences() {
        return fences;
    }

    /**
     * Grows restrictions and shrinks the allowed area by these, and by the state's own accuracy. At first both are 0;
     * their limits are 10 km and 30 km.
     */
    public FenceChecker margins(double horizontalMetres, double verticalMetres) {
        Ranges.require("the horizontal margin in metres", horizontalMetres, 0, Engine.MAX_MARGIN_METRES);
        verticalMarginMetres =
                Ranges.require("the vertical margin in metres", verticalMetres, 0, MAX_VERTICAL_MARGIN_METRES);
        horizontalMarginMetres = horizontalMetres;
        return this;
    }

    /**
     * How far ahead to look: 60 s at first, and at most an hour. The track is followed for at most 30 km; if the
     * horizon lies beyond that and nothing is found, the verdict is {@code UNKNOWN}.
     */
    public FenceChecker horizon(double seconds) {
        horizonSeconds = Ranges.require("the horizon in seconds", seconds, 0, MAX_HORIZON_SECONDS);
        return this;
    }

    /** Has each verdict give the safe speed. */
    public FenceChecker braking(double metresPerSecondSquared, double reactionSeconds) {
        Ranges.require("the braking in m/s²", metresPerSecondSquared, 0.1, 100);
        this.reactionSeconds = Ranges.require("the reaction time in seconds", reactionSeconds, 0, 30);
        brakingMetresPerSecondSquared = metresPerSecondSquared;
        return this;
    }

    /** Has each verdict give the nearest restriction within this range, up to 30 km, and the way out. 0 is off. */
    public FenceChecker nearestRange(double metres) {
        nearestRangeMetres = Ranges.require("the range in metres", metres, 0, Engine.MAX_TRACK_METRES);
        verdict.clearSurroundings();
        return this;
    }

    /**
     * Containment alone, in plan, height and time, without margins: whether the aircraft is in a restriction or
     * outside the allowed area. A state that cannot be judged counts as forbidden.
     */
    public boolean isForbidden(AircraftState state) {
        return !Engine.isPlaced(state) || engine.isForbidden(state);
    }

    /** The first conflict when the aircraft holds its course, speed and climb rate, or its turn if it has one. */
    public Verdict check(AircraftState state) {
        return judge(state, true, true, first);
    }

    /** As {@link #check}, and puts all conflicts into the list. */
    public Verdict conflicts(AircraftState state, ConflictList into) {
        into.airspace = fences.airspace();
        return judge(state, true, true, into.findings);
    }

    /** It has no limit unless a monitor sets one. */
    Budget budget() {
        return engine.budget();
    }

    /** The two flags say whether the state's velocity is motion, in plan and in height, or only noise. */
    Verdict judge(AircraftState state, boolean moves, boolean climbs, Findings into) {
        if (verdict.airspace != fences.airspace()) {
            verdict.airspace = fences.airspace();
        }
        boolean whole = search(state, moves, climbs, 0, horizonSeconds, into);
        boolean found = into.size() > 0;
        double seconds = found ? into.seconds(0) : whole ? Double.POSITIVE_INFINITY : Double.NaN;
        verdict.seconds = seconds;
        verdict.conflict = found ? into.fence(0) : ConflictNames.NONE;
        double lookedSeconds = seconds > horizonSeconds ? horizonSeconds : seconds;
        verdict.assumedGround = engine.situation().assumedGroundBy(lookedSeconds);
        verdict.assumedSeaLevel = engine.situation().assumedSeaLevelBy(lookedSeconds);
        verdict.assumedTime = engine.situation().assumedTimeBy(lookedSeconds);
        verdict.outsideCoverage = state.hasPosition() && coverage.isOutside(state);
        if (brakingMetresPerSecondSquared > 0) {
            verdict.safeSpeedMetresPerSecond =
                    safeSpeed(state, moves ? state.groundSpeedMetresPerSecond() : 0, seconds);
        }
        if (nearestRangeMetres > 0) {
            verdict.clearSurroundings();
            if (!Double.isNaN(seconds)) {
                lookAround(state);
            }
        }
        return verdict;
    }

    /** Finds the conflicts, and returns whether it could look all the way to the horizon. */
    boolean search(
            AircraftState state, boolean moves, boolean climbs, double extraMetres, double seconds, Findings into) {
        double horizontalMetres = horizontalMargin(state) + extraMetres;
        double verticalMetres = verticalMargin(state) + extraMetres;
        if (!Engine.isPlaced(state)
                || horizontalMetres > Engine.MAX_MARGIN_METRES + extraMetres
                || verticalMetres > MAX_VERTICAL_MARGIN_METRES + extraMetres) {
            into.clear(0);
            return false;
        }
        double north = moves ? state.northMetresPerSecond() : 0;
        double east = moves ? state.eastMetresPerSecond() : 0;
        double up = climbs ? state.upMetresPerSecond() : 0;
        double groundSpeedSquared = north * north + east * east;
        double topSpeedSquared = Engine.MAX_SPEED_METRES_PER_SECOND * Engine.MAX_SPEED_METRES_PER_SECOND;
        if (!(groundSpeedSquared + up * up <= topSpeedSquared)) {
            search(state, false, false, extraMetres, 0, into);
            return false;
        }
        boolean whole = groundSpeedSquared * seconds * seconds <= Engine.MAX_TRACK_METRES * Engine.MAX_TRACK_METRES;
        into.clear(whole ? seconds : Engine.MAX_TRACK_METRES / Math.sqrt(groundSpeedSquared));
        engine.load(state, up, verticalMetres);
        engine.predict(north, east, moves ? state.turnRateDegreesPerSecond() : 0, horizontalMetres, into);
        return whole;
    }

    private double horizontalMargin(AircraftState state) {
        return Engine.widened(horizontalMarginMetres, state.horizontalAccuracyMetres());
    }

    private double verticalMargin(AircraftState state) {
        return Engine.widened(verticalMarginMetres, state.verticalAccuracyMetres());
    }

    private double safeSpeed(AircraftState state, double groundSpeed, double secondsToConflict) {
        if (secondsToConflict == 0) {
            return 0;
        }
        if (!(groundSpeed > 0) || Double.isNaN(secondsToConflict)) {
            return Double.NaN;
        }
        double freeMetres = groundSpeed * Math.min(secondsToConflict, horizonSeconds);
        double neededMetres = SpeedLimit.topStoppingMetres(brakingMetresPerSecondSquared, reactionSeconds);
        if (secondsToConflict > horizonSeconds && freeMetres < neededMetres) {
            // At a low speed the horizon is too near to tell: fly the same course fast, and level.
            double scale = SpeedLimit.TOP_METRES_PER_SECOND / groundSpeed;
            first.clear(neededMetres / SpeedLimit.TOP_METRES_PER_SECOND);
            engine.load(state, 0, verticalMargin(state));
            engine.predict(
                    scale * state.northMetresPerSecond(),
                    scale * state.eastMetresPerSecond(),
                    0,
                    horizontalMargin(state),
                    first);
            freeMetres = SpeedLimit.TOP_METRES_PER_SECOND * first.limitSeconds();
        }
        return SpeedLimit.speedThatStopsWithin(freeMetres, brakingMetresPerSecondSquared, reactionSeconds);
    }

    /** Fills in the verdict's nearest forbidden place. Returns whether the aircraft is in one. */
    boolean findNearest(AircraftState state, double rangeMetres) {
        engine.load(state, 0, verticalMargin(state));
        ProximitySearch search = engine.proximity();
        int forbiddenBy = search.forbiddenBy();
        if (forbiddenBy != ProximitySearch.FREE && !budget().isSpent()) {
            verdict.nearestConflict = forbiddenBy;
            verdict.nearestMetres = 0;
        } else if (search.findNearest(false, Math.max(rangeMetres, horizontalMargin(state)))) {
            verdict.nearestConflict = search.fence();
            verdict.nearestMetres = search.metres();
            verdict.nearestBearingDegrees = search.bearingDegrees();
        } else if (!budget().isSpent()) {
            verdict.nearestMetres = Double.POSITIVE_INFINITY;
        }
        return forbiddenBy != ProximitySearch.FREE;
    }

    private void lookAround(AircraftState state) {
        double marginMetres = horizontalMargin(state);
        if (findNearest(state, nearestRangeMetres)) {
            findWayOut(state, marginMetres);
        } else if (verdict.nearestMetres <= marginMetres) {
            verdict.wayOutMetres = marginMetres - verdict.nearestMetres;
            verdict.wayOutBearingDegrees = (verdict.nearestBearingDegrees + 180) % 360;
        }
    }

    private void findWayOut(AircraftState state, double marginMetres) {
        probe.budget().allow(WAY_OUT_UNITS);
        ProximitySearch search =
                probe.from(state).size(0, verticalMargin(state)).proximity();
        verdict.wayOutClimbMetres = search.climbToFreeMetres();
        boolean found = search.findNearest(true, Engine.MAX_TRACK_METRES);
        if (probe.budget().isSpent()) {
            freePlace.cost.require(0, 0, verticalMargin(state), 0).from(state, 0);
            freePlace.start();
            freePlace.advance(WAY_OUT_UNITS);
            verdict.wayOutMetres = freePlace.metres() + marginMetres;
            verdict.wayOutBearingDegrees = freePlace.bearingDegrees();
        } else if (found) {
            verdict.wayOutMetres = search.metres() + marginMetres;
            verdict.wayOutBearingDegrees = search.bearingDegrees();
        }
    }
}
