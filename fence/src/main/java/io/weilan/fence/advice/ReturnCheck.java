package io.weilan.fence.advice;

import io.weilan.core.AircraftState;
import io.weilan.core.Wgs84;
import io.weilan.fence.engine.Engine;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.plane.LocalFrame;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;

/**
 * Checks a return as it will be flown: the aircraft stops, climbs, flies straight home and descends. The check is cut
 * into slices, and is repeated while its answer is wanted.
 *
 * <p>The aircraft must cross some of a zone that it is in, or that is about to close over it. For those zones, the
 * check measures how far along the way they end. Any other zone blocks the return.
 */
public final class ReturnCheck {
    private enum Stage {
        CLIMB,
        LEG,
        DESCENT,
        DONE
    }

    private static final int SLICE_UNITS = 1200;
    private static final int COURSE_UNITS = 60;
    private static final int MAX_FENCES = 16;
    private static final double RENEW_SECONDS = 1;

    /** The course is set anew this often, which keeps the way within decimetres of the geodesic. */
    private static final double LONGEST_PIECE_METRES = 2000;

    private static final double SHORTEST_PIECE_METRES = 1;

    /** A home further off is taken for a mistake. */
    private static final double MAX_METRES = 500_000;

    /** The return may take this many times as long as planned, in a head wind for one. */
    private static final double SLOWNESS = 1.5;

    /** This near to home, the aircraft only descends. */
    private static final double OVER_HOME_METRES = 3;

    /** The descent is checked down to this height above take-off. */
    private static final double TOUCHDOWN_METRES = 0.5;

    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final AircraftState origin = new AircraftState();
    private final AircraftState home = new AircraftState();
    private final AircraftState along = new AircraftState();
    private final LocalFrame frame = new LocalFrame();
    private final Findings present = new Findings(MAX_FENCES);
    private final Findings met = new Findings(MAX_FENCES);
    private boolean hasHome;

    private Stage stage = Stage.DONE;
    private double sinceStartSeconds;
    private double closesSeconds;
    private double topMetres;
    private double descentMetres;
    private double wholeMetres;
    private double flownMetres;
    private double pieceMetres;
    private double brakingMetres;
    private double startSeconds;
    private double breachEndMetres;
    private double closingEndMetres;
    private long usedUnits;

    private boolean answered;
    private boolean free;
    private double breachMetres;
    private double clearSeconds;
    private double soonestClearSeconds;

    public ReturnCheck(Probe probe, Limits limits, Estimator estimator) {
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
    }

    public void setHome(int latE7, int lonE7) {
        hasHome = Engine.isPlaced(home.positionE7(latE7, lonE7).height(0)) && !Estimator.isInWholeDegrees(home);
    }

    public boolean hasHome() {
        return hasHome;
    }

    /** The answer is no longer wanted, or no longer holds. */
    public void forget() {
        answered = false;
        stage = Stage.DONE;
    }

    /** The fences have changed. The check begins again at once, and the old answer stands until it ends. */
    public void renew() {
        stage = Stage.DONE;
        sinceStartSeconds = RENEW_SECONDS;
    }

    /** Does one slice. There must be a home. The aircraft's place closes in so many seconds, or never. */
    public void update(double closingSeconds, double elapsedSeconds) {
        sinceStartSeconds += elapsedSeconds;
        usedUnits = 0;
        if (stage == Stage.DONE && (!answered || sinceStartSeconds >= RENEW_SECONDS)) {
            start(closingSeconds);
        }
        while (stage != Stage.DONE && usedUnits < SLICE_UNITS) {
            probe.budget().allow(SLICE_UNITS);
            switch (stage) {
                case CLIMB -> climb();
                case LEG -> flyPiece();
                case DESCENT -> descend();
                case DONE -> {}
            }
            usedUnits += probe.budget().used();
        }
    }

    public boolean isAnswered() {
        return answered;
    }

    /** Whether the way meets no zone but those over the aircraft's place, and ends outside those in force. */
    public boolean isFree() {
        return answered && free;
    }

    /** How much of the way lies in the zones that the aircraft is in, less what it must fly to stop and come back. */
    public double breachMetres() {
        return breachMetres;
    }

    /** Until the aircraft is out of the zones that will close, or has landed, by a cautious estimate. */
    public double clearSeconds() {
        return clearSeconds;
    }

    /** The same if all goes very well; infinity if the aircraft must land in them. */
    public double soonestClearSeconds() {
        return soonestClearSeconds;
    }

    private void start(double closingSeconds) {
        origin.copyFrom(estimator.state());
        sinceStartSeconds = 0;
        closesSeconds = closingSeconds < Double.POSITIVE_INFINITY ? closingSeconds + 1 : 0;
        probe.budget().allow(SLICE_UNITS);
        probe.from(origin)
                .size(limits.marginMetres, limits.verticalMarginMetres)
                .sweep(0, 0, 0, closesSeconds, present);
        usedUnits += probe.budget().used();

        Axes velocity = estimator.motion;
        frame.origin(origin.latE7(), origin.lonE7()).measure(home.latE7(), home.lonE7());
        double homeward = velocity.north * frame.northMetres() + velocity.east * frame.eastMetres();
        boolean underWay = homeward >= 0.7 * velocity.levelLength() * frame.metres();
        double leadSeconds = underWay ? 0 : limits.leadSeconds(velocity);
        brakingMetres = leadSeconds * velocity.levelLength();
        frame.moveTo(velocity.north * leadSeconds, velocity.east * leadSeconds);
        along.copyFrom(origin).positionE7(frame.latE7(), frame.lonE7());

        double heightMetres = origin.heightMetres();
        double returnMetres = limits.knowsReturnHeight
                ? limits.highestReturnMetres
                // Below that ceiling by a hair, so that a limit at exactly that height is no bar.
                : Limits.HIGHEST_UNKNOWN_RETURN_METRES - limits.verticalMarginMetres - 0.01;
        boolean overHome = frame.measure(home.latE7(), home.lonE7()).metres() < OVER_HOME_METRES && velocity.up < 0.5;
        boolean flyingHome = overHome || (underWay && velocity.levelLength() > 1);
        topMetres = Math.max(heightMetres + (flyingHome ? 0 : limits.returnClimbMetres), returnMetres);
        descentMetres = Math.max(0, flyingHome ? heightMetres : topMetres);
        double climbSeconds = flyingHome ? 0 : (topMetres - heightMetres) / limits.climbMetresPerSecond;
        startSeconds = limits.reactionSeconds + 2 * leadSeconds + climbSeconds;
        wholeMetres = metresLeft();
        flownMetres = 0;
        pieceMetres = LONGEST_PIECE_METRES;
        breachEndMetres = 0;
        closingEndMetres = 0;
        stage = Stage.CLIMB;
        if (!(wholeMetres <= MAX_METRES) || present.isFull() || probe.budget().isSpent()) {
            finish(false);
        }
    }

    /** A fixed-wing turns toward home, on a circle to that side of its course. */
    private void climb() {
        Axes velocity = estimator.motion;
        frame.origin(along.latE7(), along.lonE7()).measure(home.latE7(), home.lonE7());
        double rightward = velocity.north * frame.eastMetres() - velocity.east * frame.northMetres();
        double radiusMetres = brakingMetres > 0 ? limits.turnRadiusMetres : 0;
        double toCentre = Math.copySign(radiusMetres, rightward) / Math.max(velocity.levelLength(), 1);
        probe.from(along).offset(-velocity.east * toCentre, velocity.north * toCentre, 0);
        shape(radiusMetres, origin.heightMetres() - limits.verticalMarginMetres, startSeconds)
                .sweep(0, 0, 0, 0, met);
        stage = Stage.LEG;
        if (probe.budget().isSpent() || !noteMet(0, 0)) {
            finish(false);
        }
    }

    /** Sweeps a piece backward, so that the first contact with each zone is where the aircraft leaves it. */
    private void flyPiece() {
        double leftMetres = wholeMetres - flownMetres;
        double metres = Math.min(pieceMetres, leftMetres);
        double course = Math.toRadians(
                Wgs84.bearingDegrees(along.latDegrees(), along.lonDegrees(), home.latDegrees(), home.lonDegrees()));
        double north = Math.cos(course);
        double east = Math.sin(course);
        // Near home, autopilots return lower than their return height: by 45 degrees at most.
        double lowestMetres = Math.max(origin.heightMetres(), Math.min(limits.lowestReturnMetres, wholeMetres));
        probe.budget().spend(COURSE_UNITS);
        probe.from(along).offset(north * metres, east * metres, 0);
        shape(0, lowestMetres - limits.verticalMarginMetres, secondsAt(flownMetres + metres))
                .sweep(-north, -east, 0, metres, met);
        if (probe.budget().isSpent()) {
            pieceMetres = metres / 4;
            if (pieceMetres < SHORTEST_PIECE_METRES) {
                finish(false);
            }
        } else if (noteMet(flownMetres + metres, 1)) {
            along.positionE7(probe.frame().latE7(), probe.frame().lonE7());
            flownMetres += metres;
            pieceMetres = Math.min(LONGEST_PIECE_METRES, 2 * pieceMetres);
            stage = metres < leftMetres ? Stage.LEG : Stage.DESCENT;
        } else {
            finish(false);
        }
    }

    private void descend() {
        probe.from(along);
        shape(limits.turnRadiusMetres, TOUCHDOWN_METRES, landedSeconds()).sweep(0, 0, 0, 0, met);
        finish(!probe.budget().isSpent() && noteMet(Double.POSITIVE_INFINITY, 0));
    }

    /** Makes the probe reach from a height to the top of the return, from now until the aircraft has passed. */
    private Probe shape(double extraMetres, double bottomMetres, double passedSeconds) {
        double heightMetres = origin.heightMetres();
        return probe.size(
                        limits.marginMetres + extraMetres,
                        heightMetres - bottomMetres,
                        topMetres + limits.verticalMarginMetres - heightMetres)
                .during(0, Math.max(closesSeconds, SLOWNESS * passedSeconds));
    }

    /** Returns false if a zone was met that the aircraft is not in. */
    private boolean noteMet(double endMetres, double metresPerSecond) {
        for (int i = 0; i < met.size(); i++) {
            int index = present.indexOf(met.fence(i));
            if (index < 0) {
                return false;
            }
            double metres = endMetres - met.seconds(i) * metresPerSecond;
            if (present.seconds(index) == 0) {
                breachEndMetres = Math.max(breachEndMetres, metres);
            } else {
                closingEndMetres = Math.max(closingEndMetres, metres);
            }
        }
        return !met.isFull();
    }

    private void finish(boolean clear) {
        stage = Stage.DONE;
        answered = true;
        free = clear && breachEndMetres < Double.POSITIVE_INFINITY;
        breachMetres = breachEndMetres - 2 * brakingMetres;
        boolean lands = closingEndMetres == Double.POSITIVE_INFINITY;
        clearSeconds = lands ? landedSeconds() : secondsAt(closingEndMetres);
        soonestClearSeconds = closingEndMetres / (2 * limits.cruiseMetresPerSecond);
    }

    private double secondsAt(double metres) {
        return startSeconds
                + metres / limits.cruiseMetresPerSecond
                + limits.cruiseMetresPerSecond / limits.brakingMetresPerSecondSquared;
    }

    private double landedSeconds() {
        return secondsAt(wholeMetres) + descentMetres / limits.descentMetresPerSecond;
    }

    private double metresLeft() {
        return Wgs84.distanceMetres(along.latDegrees(), along.lonDegrees(), home.latDegrees(), home.lonDegrees());
    }
}
