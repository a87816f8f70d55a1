package io.weilan.fence.route;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Site;
import io.weilan.core.Waypoint;
import io.weilan.core.Wgs84;
import io.weilan.fence.ConflictList;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The check before flight. It moves the protection area's cross-section along every leg and branch at the planned
 * times, with the same engine that judges the real flight. Nothing is sampled, so even a very thin fence is found.
 *
 * <p>Any thread may call it. It allocates.
 */
public final class RouteCheck {
    /**
     * The engine assumes a constant course. Over this length that is within 1 cm of the geodesic, up to 80° of
     * latitude.
     */
    private static final double PIECE_METRES = 250;

    private static final double PIECE_SECONDS = 3000;
    private static final double EVERY_HEIGHT_METRES = 30_000;
    private static final double MAX_FLIGHT_SECONDS = 30 * 86_400;

    /** The widening of a corner takes no planned time, so it is swept this fast. */
    private static final double TOP_METRES_PER_SECOND = 350;

    /**
     * A corridor that starts on the ground is lifted by this much, so that rounding cannot take it below a floor of 0
     * m.
     */
    private static final double LIFT_METRES = 0.001;

    private record Key(int leg, String fenceId) {}

    /** A line that is swept: where, over which part of its leg, and when. */
    private record Sweep(
            int leg, Position begin, Position end, double from, double to, double beginSeconds, double endSeconds) {
        double fractionAt(double share) {
            return from + share * (to - from);
        }

        double secondsAt(double share) {
            return beginSeconds + share * (endSeconds - beginSeconds);
        }

        Position positionAt(double share) {
            return Wgs84.destination(begin, Leg.bearing(begin, end), share * begin.metresTo(end));
        }
    }

    private final Route route;
    private final List<Leg> legs;
    private final Tolerances tolerances;
    private final FenceChecker checker;
    private final AircraftState state = new AircraftState();
    private final Map<Key, RouteConflict> found = new LinkedHashMap<>();
    private ConflictList list = new ConflictList(16);

    private RouteCheck(ProtectionArea area, FenceSet fences) {
        route = area.route();
        legs = area.legs();
        tolerances = area.tolerances();
        checker = new FenceChecker(fences);
    }

    /**
     * The first conflict of each leg with each fence, leg by leg; none means that the route is clear. The flight begins
     * at {@link Route#startUtcMillis()}. Without a start, timed restrictions are in force and timed open zones closed.
     */
    public static List<RouteConflict> conflicts(ProtectionArea area, FenceSet fences, Pace pace) {
        RouteCheck check = new RouteCheck(area, fences);
        double[] begins = beginSeconds(area, pace);
        for (Stretch stretch : area.stretches()) {
            double seconds = pace.seconds(check.legs.get(stretch.leg()));
            check.sweep(new Sweep(
                    stretch.leg(),
                    stretch.begin(),
                    stretch.end(),
                    stretch.beginFraction(),
                    stretch.endFraction(),
                    begins[stretch.leg()] + seconds * stretch.beginFraction(),
                    begins[stretch.leg()] + seconds * stretch.endFraction()));
        }
        for (int i = 0; i < begins.length; i++) {
            Waypoint at = check.legs.get(i).to();
            if (at.holdSeconds() > 0) {
                double arrival = begins[i] + pace.seconds(check.legs.get(i));
                check.sweep(new Sweep(i, at.position(), at.position(), 1, 1, arrival, arrival + at.holdSeconds()));
            }
        }
        return check.found.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<Key, RouteConflict> entry) ->
                                entry.getKey().leg())
                        .thenComparingDouble(entry -> entry.getValue().seconds()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** How long the main route takes, from ground to ground. */
    public static double plannedSeconds(ProtectionArea area, Pace pace) {
        return area.legs().stream()
                .filter(Leg::isOnMainRoute)
                .mapToDouble(leg -> pace.seconds(leg) + leg.to().holdSeconds())
                .sum();
    }

    private static double[] beginSeconds(ProtectionArea area, Pace pace) {
        List<Leg> legs = area.legs();
        double[] begins = new double[legs.size()];
        double[] ends = new double[legs.size()];
        for (int i = 0; i < begins.length; i++) {
            Leg leg = legs.get(i);
            begins[i] = area.previousLeg(i) < 0 ? 0 : ends[area.previousLeg(i)];
            ends[i] = begins[i] + pace.seconds(leg) + leg.to().holdSeconds();
            if (ends[i] > MAX_FLIGHT_SECONDS) {
                throw new BadInputException(leg.describe() + " makes the flight longer than 30 days");
            }
        }
        return begins;
    }

    private void sweep(Sweep sweep) {
        Leg leg = legs.get(sweep.leg());
        double lengths = sweep.begin().metresTo(sweep.end()) / PIECE_METRES;
        double spans = (sweep.endSeconds() - sweep.beginSeconds()) / PIECE_SECONDS;
        int pieces = (int) Math.max(1, Math.ceil(Math.max(lengths, spans)));
        List<Double> cuts = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            cuts.add((double) i / pieces);
        }
        double ground = groundMetres(leg);
        double clearsGround = (ground + tolerances.halfHeightMetres() + LIFT_METRES - leg.heightAt(sweep.from()))
                / (leg.heightAt(sweep.to()) - leg.heightAt(sweep.from()));
        if (clearsGround > 0 && clearsGround < 1) {
            cuts.add(clearsGround);
            cuts.sort(null);
        }
        for (int i = 1; i < cuts.size(); i++) {
            fly(sweep, cuts.get(i - 1), cuts.get(i), ground);
        }
    }

    /** The height of the ground, for a leg that starts or ends there. The corridor does not reach below it. */
    private double groundMetres(Leg leg) {
        Waypoint low = leg.climbMetres() < 0 ? leg.to() : leg.from();
        boolean onGround = (leg.planMetres() == 0 && low.heightMetres() == 0)
                || Stream.of(route.takeOff(), route.landing()).anyMatch(site -> isOn(site, low))
                || route.branches().stream().anyMatch(branch -> isOn(branch.landing(), low));
        return onGround ? low.heightMetres() : Double.NEGATIVE_INFINITY;
    }

    private static boolean isOn(Site site, Waypoint point) {
        return site.position().equals(point.position()) && site.heightMetres() == point.heightMetres();
    }

    private void fly(Sweep sweep, double from, double to, double groundMetres) {
        Leg leg = legs.get(sweep.leg());
        Position begin = sweep.positionAt(from);
        Position end = sweep.positionAt(to);
        double height = leg.heightAt(sweep.fractionAt(from));
        double climb = leg.heightAt(sweep.fractionAt(to)) - height;
        double margin = tolerances.halfHeightMetres();
        double altitude = route.takeOffAltitudeMetres();
        if (Double.isNaN(height)) {
            height = 0;
            climb = 0;
            margin = EVERY_HEIGHT_METRES;
        } else if (height + climb / 2 - margin < groundMetres + LIFT_METRES) {
            double top = Math.max(height, height + climb) + margin;
            margin = (top - groundMetres - LIFT_METRES) / 2;
            height = top - margin;
            climb = 0;
        }
        double middle = (begin.latDegrees() + end.latDegrees()) / 2;
        double north = (end.latDegrees() - begin.latDegrees()) * Wgs84.metresPerDegreeOfLatitude(middle);
        double east =
                Wgs84.wrapDegrees(end.lonDegrees() - begin.lonDegrees()) * Wgs84.metresPerDegreeOfLongitude(middle);
        double shortest = Math.max(Math.hypot(Math.hypot(north, east), climb), LIFT_METRES) / TOP_METRES_PER_SECOND;
        double seconds = Math.max(sweep.secondsAt(to) - sweep.secondsAt(from), shortest);
        state.time(utcMillis(sweep.secondsAt(from)))
                .positionE7(begin.latE7(), begin.lonE7())
                .height(height)
                .altitude(altitude + height)
                .velocity(north / seconds, east / seconds, climb / seconds);
        checker.margins(tolerances.halfWidthMetres(), margin).horizon(seconds);
        findConflicts(leg);
        for (int i = 0; i < list.size(); i++) {
            Fence fence = list.fence(i);
            note(
                    sweep,
                    from + (to - from) * list.seconds(i) / seconds,
                    list.fenceId(i),
                    fence == null ? "" : fence.name());
        }
        double reach = Math.hypot(north, east) / 2 + tolerances.halfWidthMetres();
        if (!checker.fences().coverage().covers(sweep.positionAt((from + to) / 2), reach)) {
            note(sweep, from, RouteConflict.NO_FENCE_DATA, "");
        }
    }

    private void findConflicts(Leg leg) {
        if (checker.conflicts(state, list).status() == Status.UNKNOWN) {
            throw new BadInputException(leg.describe() + " cannot be judged: it passes beyond 80 degrees of latitude");
        }
        while (list.overflowed()) {
            list = new ConflictList(2 * list.size());
            checker.conflicts(state, list);
        }
    }

    private void note(Sweep sweep, double share, String fenceId, String fenceName) {
        Leg leg = legs.get(sweep.leg());
        double fraction = Math.min(1, sweep.fractionAt(share));
        double seconds = sweep.secondsAt(share);
        RouteConflict conflict = new RouteConflict(
                leg, fenceId, fenceName, leg.positionAt(fraction), leg.heightAt(fraction), seconds, utcMillis(seconds));
        found.merge(
                new Key(sweep.leg(), fenceId), conflict, (old, next) -> next.seconds() < old.seconds() ? next : old);
    }

    private long utcMillis(double seconds) {
        long start = route.startUtcMillis();
        return start > AircraftState.NO_TIME ? start + Math.round(seconds * 1000) : AircraftState.NO_TIME;
    }
}
