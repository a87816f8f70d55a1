package io.weilan.fence.route;

import io.weilan.core.BadInputException;
import io.weilan.core.Branch;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Waypoint;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.List;

/**
 * The corridor of MH/T 4054 annex A round a route and its branches: 2X to each side of the nominal track and 2Z above
 * and below it. The outside of a turn is X/2 wider, round the corner and for 2X along each of its legs.
 *
 * <p>Immutable, so any thread may use it. Making one allocates; so do its methods.
 */
public final class ProtectionArea {
    /** The limit on the length of a route, including its branches. */
    private static final double MAX_LENGTH_METRES = 20_000_000;

    /** Up to this length, a geodesic stays within a millimetre of a plane through its ends. */
    private static final double MAX_STRETCH_METRES = 10_000;

    /** A leg that covers less ground has no course, and so makes no turn. */
    private static final double MIN_COURSE_METRES = 0.5;

    private static final double MIN_TURN_DEGREES = 1;

    /** A corner is cut into chords of this angle, which stay within 0.2% of the widened half-width. */
    private static final double CORNER_STEP_DEGREES = 15;

    private final Route route;
    private final Tolerances tolerances;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Integer> previousLegs = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private double totalMetres;

    private ProtectionArea(Route route, Tolerances tolerances) {
        this.route = route;
        this.tolerances = tolerances;
        List<Waypoint> track = route.track();
        int[] arrivals = addPath("", track, -1);
        int firstCruise = indexOfFirstCruisePoint(track);
        for (Branch branch : route.branches()) {
            addPath(branch.name(), route.track(branch), arrivals[firstCruise + branch.cruiseIndex()]);
        }
    }

    public static ProtectionArea of(Route route, Tolerances tolerances) {
        return new ProtectionArea(route, tolerances);
    }

    public Route route() {
        return route;
    }

    public Tolerances tolerances() {
        return tolerances;
    }

    /** The legs of the main route in order, and then those of each branch. */
    public List<Leg> legs() {
        return List.copyOf(legs);
    }

    /** The length of the main route, including its climbs and descents. */
    public double lengthMetres() {
        return legs.stream()
                .filter(Leg::isOnMainRoute)
                .mapToDouble(Leg::lengthMetres)
                .sum();
    }

    /** For drawing: seen from above, the area is all that lies within the half-width of one of these lines. */
    public List<List<Position>> centreLines() {
        List<List<Position>> lines = new ArrayList<>();
        List<Position> line = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (line.isEmpty() || !line.get(line.size() - 1).equals(stretch.begin())) {
                line = new ArrayList<>(List.of(stretch.begin()));
                lines.add(line);
            }
            line.add(stretch.end());
        }
        return lines;
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** The leg flown before this one, or -1. */
    int previousLeg(int leg) {
        return previousLegs.get(leg);
    }

    private int indexOfFirstCruisePoint(List<Waypoint> track) {
        Waypoint first = route.waypoints().get(0);
        return (track.get(1).equals(first) ? 1 : 2) + route.departure().size();
    }

    /** Returns, for each waypoint, the leg by which it is reached. */
    private int[] addPath(String branch, List<Waypoint> track, int enteredFrom) {
        int[] arrivals = new int[track.size()];
        int previous = enteredFrom;
        int previousMoving = enteredFrom;
        int number = 0;
        for (int i = 1; i < track.size(); i++) {
            Leg leg = new Leg(branch, number + 1, track.get(i - 1), track.get(i));
            boolean moves = leg.planMetres() > 0 || leg.climbMetres() != 0;
            if (moves || leg.to().holdSeconds() > 0 || previous < 0) {
                number++;
                addLeg(leg, previous);
                previous = legs.size() - 1;
            }
            if (moves) {
                if (previousMoving >= 0) {
                    widenTurn(previousMoving, previous);
                }
                previousMoving = previous;
            }
            arrivals[i] = previous;
        }
        return arrivals;
    }

    private void addLeg(Leg leg, int previous) {
        totalMetres += leg.planMetres();
        if (totalMetres > MAX_LENGTH_METRES) {
            throw new BadInputException(leg.describe() + " makes the route longer than 20,000 km");
        }
        int parts = Math.max(1, (int) Math.ceil(leg.planMetres() / MAX_STRETCH_METRES));
        for (int part = 0; part < parts; part++) {
            double begin = (double) part / parts;
            double end = (part + 1.0) / parts;
            stretches.add(new Stretch(legs.size(), begin, end, leg.positionAt(begin), leg.positionAt(end), false));
        }
        legs.add(leg);
        previousLegs.add(previous);
    }

    /**
     * Widens the outside of a turn by sweeping the cross-section along a second line, X/2 outside the track. That
     * reaches 2.5X on the outside, and adds nothing on the inside.
     */
    private void widenTurn(int inIndex, int outIndex) {
        Leg in = legs.get(inIndex);
        Leg out = legs.get(outIndex);
        double turn = Wgs84.wrapDegrees(out.courseAt(0) - in.courseAt(1));
        if (Math.min(in.planMetres(), out.planMetres()) < MIN_COURSE_METRES || Math.abs(turn) < MIN_TURN_DEGREES) {
            return;
        }
        double outward = turn > 0 ? -90 : 90;
        double before = Math.max(0, 1 - tolerances.halfWidthMetres() / in.planMetres());
        Position last = beside(in, 1, outward);
        stretches.add(new Stretch(inIndex, before, 1, beside(in, before, outward), last, true));
        int steps = (int) Math.ceil(Math.abs(turn) / CORNER_STEP_DEGREES);
        for (int step = 1; step <= steps; step++) {
            Position next = beside(in, 1, outward + turn * step / steps);
            stretches.add(new Stretch(inIndex, 1, 1, last, next, true));
            last = next;
        }
        double after = Math.min(1, tolerances.halfWidthMetres() / out.planMetres());
        stretches.add(new Stretch(outIndex, 0, after, last, beside(out, after, outward), true));
    }

    private Position beside(Leg leg, double fraction, double offCourseDegrees) {
        return Wgs84.destination(
                leg.positionAt(fraction), leg.courseAt(fraction) + offCourseDegrees, tolerances.turnWideningMetres());
    }
}
