package io.weilan.fence.advice;

import io.weilan.core.AircraftState;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.engine.ProximitySearch;
import io.weilan.fence.plane.LocalFrame;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;

/** Keeps the way out up to date while the aircraft needs one: sideways, and straight up or down. */
public final class ExitSearch {
    /** A place to leave to must stay free for this long after the aircraft's own has closed. */
    private static final double STAY_SECONDS = 600;

    /** The exit lies this far past the stand-off, so that an aircraft near it is already clear. */
    private static final double BEYOND_METRES = 1;

    /** The way should pass other fences this far outside the clearance, for the aircraft's error in following it. */
    private static final double PASSING_METRES = 4;

    private static final double KEEPING_FACTOR = 1.4;
    private static final int SLICE_UNITS = 1500;
    private static final int CHECK_UNITS = 600;
    private static final double RENEW_SECONDS = 0.5;
    private static final double LOWEST_METRES = 2;

    /** A way out that is at most this many times as long as the shortest, and this much more, counts as leaving. */
    private static final double LEAVING_FACTOR = 3;

    private static final double LEAVING_METRES = 10;

    /** Slower motion, in metres a second, is neither out nor deeper. */
    private static final double DRIFT = 0.3;

    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final FreePlace search;
    private final WayCost judge;
    private final LocalFrame frame = new LocalFrame();
    private final double releaseMetres;
    private boolean active;
    private boolean answered;
    private boolean reached;
    private double closesSeconds;
    private double staySeconds;
    private double sinceRenewedSeconds;

    private boolean hasSide;
    private boolean crosses;
    private int latE7;
    private int lonE7;

    /** The direction of the shortest way out at the last search. Unlike the bearing, it stays true along an edge. */
    private double outNorth;

    private double outEast;
    private double freeHeightMetres = Double.NaN;

    public ExitSearch(Probe probe, Limits limits, Estimator estimator, double releaseMetres) {
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
        this.releaseMetres = releaseMetres;
        search = new FreePlace(probe);
        judge = new WayCost(probe);
    }

    /** No way out is needed, or the one that was found no longer holds. */
    public void forget() {
        active = false;
        answered = false;
        reached = false;
        hasSide = false;
        freeHeightMetres = Double.NaN;
    }

    /** The search begins again at once. */
    public void fencesChanged() {
        active = false;
    }

    /**
     * Does one slice of the search.
     *
     * @param forbiddenInSeconds when the aircraft's place is first forbidden
     * @param closingSeconds when the next zone closes over it, or 0
     */
    public void update(double forbiddenInSeconds, double closingSeconds, double elapsedSeconds) {
        staySeconds = closingSeconds + STAY_SECONDS;
        AircraftState state = estimator.state();
        closesSeconds = forbiddenInSeconds > 0 ? forbiddenInSeconds + 0.01 : 0;
        probe.budget().allow(CHECK_UNITS);
        probe.from(state).size(clearanceMetres() - BEYOND_METRES / 2, limits.verticalMarginMetres);
        if (probe.staysFree(staySeconds)) {
            // Only the stand-off from a floor or a ceiling may still be lacking.
            forget();
            boolean roomy = probe.size(limits.marginMetres, halfHeightMetres() - BEYOND_METRES / 2)
                    .staysFree(staySeconds);
            freeHeightMetres = roomy ? Double.NaN : freeHeight(state);
            reached = Double.isNaN(freeHeightMetres);
            return;
        }
        reached = false;
        boolean restarts = !active || estimator.isSurprising();
        sinceRenewedSeconds += elapsedSeconds;
        boolean renews = restarts || sinceRenewedSeconds >= RENEW_SECONDS;
        if (renews) {
            sinceRenewedSeconds = 0;
            freeHeightMetres = freeHeight(state);
        }
        if (restarts || (renews && search.isDone())) {
            active = true;
            require(search.cost, clearanceMetres()).from(state, clearanceMetres() + PASSING_METRES);
            search.start();
        }
        if (!search.isDone()) {
            search.advance(SLICE_UNITS);
            if (renews || search.isDone() || (!hasSide && !Double.isNaN(search.metres()))) {
                chooseSide(state);
            }
        }
        if (hasSide) {
            frame.origin(state.latE7(), state.lonE7()).measure(latE7, lonE7);
        }
    }

    /** Whether the aircraft is so far within the stand-off that it should back away. */
    public boolean isCramped() {
        probe.budget().allow(CHECK_UNITS);
        probe.from(estimator.state())
                .size(
                        limits.marginMetres + limits.standOffMetres / 2,
                        limits.verticalMarginMetres + limits.verticalStandOffMetres / 2);
        return probe.firstConflictSeconds(0, 0, 0, 0) == 0;
    }

    /** Whether the search has found a way out, or that there is none. */
    public boolean isAnswered() {
        return answered || reached || !Double.isNaN(freeHeightMetres);
    }

    public boolean isReached() {
        return reached;
    }

    public boolean exists() {
        return hasSide || !Double.isNaN(freeHeightMetres);
    }

    /** Whether the only good way leads through a further fence. */
    public boolean mustCross() {
        return hasSide && crosses && !isVertical();
    }

    /** Whether the nearer of the two ways is up or down. */
    public boolean isVertical() {
        return Math.abs(climbMetres()) < sideMetres() || (!hasSide && exists());
    }

    /** To the free place at this height; NaN for none. */
    public double sideMetres() {
        return hasSide ? frame.metres() : Double.NaN;
    }

    /** The same, but only as far as the margin. */
    public double sideToMarginMetres() {
        return Math.max(0, sideMetres() - clearanceMetres() + limits.marginMetres);
    }

    /** From the aircraft to the free place at this height. */
    public LocalFrame side() {
        return frame;
    }

    public int sideLatE7() {
        return latE7;
    }

    public int sideLonE7() {
        return lonE7;
    }

    /** Negative for a descent; NaN for none. */
    public double climbMetres() {
        return freeHeightMetres - estimator.state().heightMetres();
    }

    /** The same, but only as far as the margin. */
    public double climbToMarginMetres() {
        double beyondMetres = halfHeightMetres() - limits.verticalMarginMetres;
        return Math.copySign(Math.max(0, Math.abs(climbMetres()) - beyondMetres), climbMetres());
    }

    /** How long the nearer way takes; NaN for none. */
    public double seconds() {
        double climb = climbMetres();
        double flownSeconds = !isVertical()
                ? sideMetres() / limits.leavingMetresPerSecond
                : climb > 0 ? climb / limits.climbMetresPerSecond : -climb / limits.descentMetresPerSecond;
        return flownSeconds + 2 * limits.leadSeconds(estimator.motion) + limits.reactionSeconds;
    }

    /** The longest way through forbidden air that still counts as leaving it. */
    public double leavingMetres() {
        return LEAVING_FACTOR * (hasSide ? sideToMarginMetres() : 0) + LEAVING_METRES;
    }

    /** Whether the aircraft moves, and not toward a way out. False until the way out is known. */
    public boolean goesDeeper(Axes velocity) {
        double groundSpeed = velocity.levelLength();
        double climbOut = Math.abs(climbMetres()) > LEAVING_FACTOR * sideMetres()
                ? Double.NaN
                : Math.signum(climbMetres()) * velocity.up;
        boolean moves = groundSpeed > 2 * DRIFT || climbOut < -DRIFT;
        boolean goesOut = climbOut > DRIFT
                || (hasSide && velocity.north * outNorth + velocity.east * outEast > Math.min(DRIFT, groundSpeed / 2))
                || headsForSide(velocity);
        return exists() && moves && !goesOut && !leavesSoon(velocity);
    }

    /** For guidance in forbidden air: keeps the aircraft from going deeper, unless its course leaves soon. */
    void addWalls(Axes wanted, Walls walls) {
        if (!isAnswered()) {
            // Until the way out is known, the aircraft waits.
            walls.addSide(wanted.north / wanted.length(), wanted.east / wanted.length(), 0);
            walls.addLevel(wanted.up, 0);
        } else if (isVertical()) {
            walls.addLevel(-climbMetres(), 0);
        } else if (hasSide
                && wanted.north * outNorth + wanted.east * outEast < 0
                && !headsForSide(wanted)
                && !leavesSoon(wanted)) {
            walls.addSide(-outNorth, -outEast, 0);
        }
    }

    private boolean headsForSide(Axes velocity) {
        return velocity.north * frame.northMetres() + velocity.east * frame.eastMetres()
                > velocity.levelLength() * sideMetres() / 2;
    }

    private boolean leavesSoon(Axes velocity) {
        double seconds = Math.min(leavingMetres(), LEAVING_FACTOR * sideMetres()) / velocity.length();
        probe.budget().allow(CHECK_UNITS);
        return seconds < Double.POSITIVE_INFINITY
                && probe.from(estimator.state())
                        .offset(velocity.north * seconds, velocity.east * seconds, velocity.up * seconds)
                        .size(limits.marginMetres, limits.verticalMarginMetres)
                        .at(closesSeconds)
                        .staysFree(0);
    }

    private double clearanceMetres() {
        return limits.marginMetres
                + Math.max(limits.standOffMetres, releaseMetres)
                + limits.turnRadiusMetres
                + BEYOND_METRES;
    }

    private double halfHeightMetres() {
        return limits.verticalMarginMetres + Math.max(limits.verticalStandOffMetres, releaseMetres) + BEYOND_METRES;
    }

    /** The nearest free height over the aircraft's place, or NaN. */
    private double freeHeight(AircraftState state) {
        probe.budget().allow(CHECK_UNITS);
        ProximitySearch column =
                probe.from(state).at(closesSeconds).size(0, halfHeightMetres()).proximity();
        double climb = column.forbiddenBy() == ProximitySearch.FREE ? Double.NaN : column.climbToFreeMetres();
        double height = state.heightMetres() + climb;
        double aboveGround = Double.isFinite(state.aboveGroundMetres()) ? state.aboveGroundMetres() + climb : height;
        boolean sensible = climb < 0
                ? aboveGround >= LOWEST_METRES
                : height <= Limits.HIGHEST_UNKNOWN_RETURN_METRES || climb <= 2 * halfHeightMetres();
        boolean free = sensible
                && probe.offset(0, 0, climb)
                        .at(0)
                        .size(limits.marginMetres, limits.verticalMarginMetres)
                        .staysFree(staySeconds);
        return free ? height : Double.NaN;
    }

    private WayCost require(WayCost cost, double clearanceMetres) {
        return cost.require(limits.marginMetres, clearanceMetres, limits.verticalMarginMetres, staySeconds);
    }

    /**
     * Rates the place in use and the search's best from where the aircraft is now, since it has moved on meanwhile. A
     * moving aircraft keeps its place unless the other is much better, which spares it a turn at speed.
     */
    private void chooseSide(AircraftState state) {
        // A place is found with nothing to spare, and the way to it with some, which may be used up by now.
        require(judge, clearanceMetres() - BEYOND_METRES / 4)
                .from(state, (limits.marginMetres + clearanceMetres()) / 2);
        double keptCost = hasSide ? costOf(latE7, lonE7) : Double.POSITIVE_INFINITY;
        crosses = judge.crosses;
        hasSide = keptCost < Double.POSITIVE_INFINITY;
        if (!Double.isNaN(search.metres())) {
            double north = Math.cos(search.radians());
            double east = Math.sin(search.radians());
            frame.origin(search.cost.origin.latE7(), search.cost.origin.lonE7())
                    .moveTo(search.metres() * north, search.metres() * east);
            int foundLatE7 = frame.latE7();
            int foundLonE7 = frame.lonE7();
            boolean replaces =
                    costOf(foundLatE7, foundLonE7) * (estimator.motion.length() > 1 ? KEEPING_FACTOR : 1) < keptCost;
            if (replaces) {
                hasSide = true;
                crosses = judge.crosses;
                latE7 = foundLatE7;
                lonE7 = foundLonE7;
            }
            if (replaces || search.isDone()) {
                outNorth = north;
                outEast = east;
            }
        }
        answered = hasSide || (search.isDone() ? Double.isNaN(search.metres()) : answered);
    }

    private double costOf(int toLatE7, int toLonE7) {
        frame.origin(judge.origin.latE7(), judge.origin.lonE7()).measure(toLatE7, toLonE7);
        return judge.of(frame.northMetres(), frame.eastMetres());
    }
}
