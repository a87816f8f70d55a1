package io.weilan.fence.route;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Branch;
import io.weilan.core.Flag;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Shape;
import io.weilan.core.Site;
import io.weilan.core.Waypoint;
import io.weilan.core.Wgs84;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Measures a flown log against its route, for each {@link Criterion}. It awards no level: a laboratory does that.
 *
 * <p>It belongs to one thread. It allocates, but keeps no more for a long log than for a short one.
 */
public final class FlightMeasurer {
    private static final double LONG_RANGE_SHARE = 0.6;

    /** If the autopilot does not say, a slow aircraft within this height above a site is on the ground. */
    private static final double ON_GROUND_METRES = 1;

    private static final double ON_GROUND_METRES_PER_SECOND = 1;
    private static final double MIN_TURN_DEGREES = 5;

    /**
     * A turn extends this far along each of its legs, or as far as is flown in {@link #TURN_SECONDS} if that is more.
     */
    private static final double TURN_METRES = 20;

    private static final double TURN_SECONDS = 3;

    /**
     * Speed is not measured near the ends of a leg, for as far as an aircraft needs to reach it at this acceleration.
     */
    private static final double ACCELERATION_METRES_PER_SECOND_SQUARED = 1;

    private static final double HEADING_FROM_METRES = 10;
    private static final double HEADING_TO_METRES = 50;

    private final ProtectionArea area;
    private final List<Leg> legs;
    private final List<Site> sites;
    private final RouteTracker tracker;
    private final HoverFinder hovers;
    private final double maxRangeMetres;
    private final boolean[] turnsAtBegin;
    private final boolean[] turnsAtEnd;
    private final int firstLegOverGround;
    private final Map<Criterion, Measurement> worst = new EnumMap<>(Criterion.class);
    private boolean inAir;
    private boolean headingMeasured;
    private double leastProgressMetres = Double.POSITIVE_INFINITY;
    private double flownMetres;

    /** @param maxRangeMetres the range of the aircraft; with NaN, the long-range criteria are reported as not flown */
    public FlightMeasurer(Route route, double maxRangeMetres) {
        if (maxRangeMetres <= 0) {
            throw new BadInputException("the maximum range is " + maxRangeMetres + " m; it must be above 0");
        }
        this.maxRangeMetres = maxRangeMetres;
        area = ProtectionArea.of(route, Tolerances.EXAMPLE);
        legs = area.legs();
        sites = route.sites();
        tracker = new RouteTracker(area);
        hovers = new HoverFinder(route);
        turnsAtBegin = new boolean[legs.size()];
        turnsAtEnd = new boolean[legs.size()];
        int first = -1;
        for (int i = legs.size() - 1; i >= 0; i--) {
            first = isShallow(legs.get(i)) && legs.get(i).isOnMainRoute() ? i : first;
            int before = area.previousLeg(i);
            if (before >= 0 && turns(legs.get(before), legs.get(i))) {
                turnsAtBegin[i] = true;
                turnsAtEnd[before] |=
                        legs.get(i).branch().equals(legs.get(before).branch());
            }
        }
        firstLegOverGround = first;
        for (Criterion criterion : Criterion.values()) {
            worst.put(criterion, Measurement.notFlown(criterion));
        }
    }

    /** Takes the next state of the log. One without a position, a height or a velocity is skipped. */
    public void add(long millis, AircraftState state) {
        if (!(Math.abs(state.heightMetres()) <= Waypoint.MAX_HEIGHT_METRES)
                || Math.abs(state.latDegrees()) > Shape.MAX_LATITUDE_DEGREES
                || Double.isNaN(tracker.update(state))) {
            return;
        }
        Position position = new Position(state.latE7(), state.lonE7());
        if (isOnGround(state, position)) {
            hovers.end();
            if (flownMetres > 0) {
                Measurement landed = Measurement.notFlown(Criterion.LANDING_POINT);
                worst.put(
                        Criterion.LANDING_POINT,
                        landed.orWorse(position.metresTo(landingSite().position()), millis));
            }
            inAir = false;
            return;
        }
        if (!inAir) {
            worst.put(Criterion.LANDING_POINT, Measurement.notFlown(Criterion.LANDING_POINT));
            inAir = true;
        }
        leastProgressMetres = Math.min(leastProgressMetres, tracker.progressMetres());
        flownMetres = Math.max(flownMetres, tracker.progressMetres() - leastProgressMetres);
        hovers.add(millis, state);
        note(Criterion.LONG_RANGE_CROSS_TRACK, tracker.crossTrackMetres(), millis);
        note(Criterion.LONG_RANGE_HEIGHT, tracker.verticalErrorMetres(), millis);
        if (isShallow(tracker.leg())) {
            measureLeg(millis, state);
        } else if (tracker.secondsToLeave() == 0) {
            // The nearest leg is a steep one, and the aircraft is outside its corridor. That must count as a deviation.
            note(Criterion.STRAIGHT_CROSS_TRACK, tracker.crossTrackMetres(), millis);
        }
    }

    /** One for each criterion, in their order, over the states so far. */
    public List<Measurement> results() {
        Map<Criterion, Measurement> results = new EnumMap<>(worst);
        results.put(Criterion.HOVER_POSITION, hovers.position());
        results.put(Criterion.HOVER_HEIGHT, hovers.height());
        if (!(flownMetres >= LONG_RANGE_SHARE * maxRangeMetres)) {
            results.put(Criterion.LONG_RANGE_CROSS_TRACK, Measurement.notFlown(Criterion.LONG_RANGE_CROSS_TRACK));
            results.put(Criterion.LONG_RANGE_HEIGHT, Measurement.notFlown(Criterion.LONG_RANGE_HEIGHT));
        }
        return List.copyOf(results.values());
    }

    /** How much of the main route was flown. */
    public double flownMetres() {
        return flownMetres;
    }

    private void measureLeg(long millis, AircraftState state) {
        Leg leg = tracker.leg();
        int index = tracker.legIndex();
        double behind = tracker.legFraction() * leg.planMetres();
        double ahead = leg.planMetres() - behind;
        double speed = state.groundSpeedMetresPerSecond();
        double reach = Math.max(TURN_METRES, TURN_SECONDS * speed);
        headingMeasured |= index > firstLegOverGround;
        if ((turnsAtBegin[index] && behind < reach) || (turnsAtEnd[index] && ahead < reach)) {
            note(Criterion.TURN_HEIGHT, tracker.verticalErrorMetres(), millis);
            return;
        }
        note(Criterion.STRAIGHT_CROSS_TRACK, tracker.crossTrackMetres(), millis);
        note(Criterion.STRAIGHT_HEIGHT, tracker.verticalErrorMetres(), millis);
        if (index == firstLegOverGround && !headingMeasured && behind >= HEADING_FROM_METRES) {
            double offCourse = state.telemetry().headingDegrees() - leg.courseAt(tracker.legFraction());
            note(Criterion.TAKE_OFF_HEADING, Wgs84.wrapDegrees(offCourse), millis);
            headingMeasured = behind >= HEADING_TO_METRES;
        }
        double planned = leg.to().speedMetresPerSecond();
        double settling = Math.max(TURN_METRES, planned * planned / (2 * ACCELERATION_METRES_PER_SECOND_SQUARED));
        if (Math.min(behind, ahead) >= settling) {
            note(Criterion.SPEED, 100 * (speed - planned) / planned, millis);
        }
    }

    private boolean isOnGround(AircraftState state, Position position) {
        if (state.telemetry().airborne() != Flag.UNKNOWN) {
            return state.telemetry().airborne() == Flag.NO;
        }
        Site nearest = sites.stream()
                .min(Comparator.comparingDouble(site -> site.position().metresTo(position)))
                .orElseThrow();
        return state.heightMetres() <= nearest.heightMetres() + ON_GROUND_METRES
                && state.groundSpeedMetresPerSecond() <= ON_GROUND_METRES_PER_SECOND;
    }

    private Site landingSite() {
        return area.route().branches().stream()
                .filter(branch -> branch.name().equals(tracker.leg().branch()))
                .map(Branch::landing)
                .findFirst()
                .orElse(area.route().landing());
    }

    private void note(Criterion criterion, double deviation, long millis) {
        worst.computeIfPresent(criterion, (key, before) -> before.orWorse(deviation, millis));
    }

    private static boolean isShallow(Leg leg) {
        return leg.planMetres() > 0 && !(leg.planMetres() <= Math.abs(leg.climbMetres()));
    }

    private static boolean turns(Leg in, Leg out) {
        return isShallow(in)
                && isShallow(out)
                && Math.abs(Wgs84.wrapDegrees(out.courseAt(0) - in.courseAt(1))) >= MIN_TURN_DEGREES;
    }
}
