package io.weilan.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A route as MH/T 4054 §4.1 lays it out. Its legs are geodesics along which the height changes evenly. The aircraft
 * rises straight up from a site to the height of the next point, and comes straight down on one.
 *
 * <p>Immutable, so any thread may use it. Its methods allocate.
 *
 * @param id may be empty
 * @param alternates other sites to land on; those at the ends of the branches need not be repeated
 * @param takeOffAltitudeMetres of the take-off site, above sea level; NaN when not known
 * @param startUtcMillis the planned take-off, or {@link AircraftState#NO_TIME}
 * @param warnings what the reader assumed or passed over; show them to the user
 */
public record Route(
        String id,
        Site takeOff,
        List<Waypoint> departure,
        List<Waypoint> cruise,
        List<Waypoint> approach,
        Site landing,
        List<Site> alternates,
        List<Branch> branches,
        double takeOffAltitudeMetres,
        long startUtcMillis,
        List<String> warnings) {
    /** The most waypoints in a route, those of its branches included. */
    public static final int MAX_POINTS = 10_000;

    public Route {
        departure = List.copyOf(departure);
        cruise = List.copyOf(cruise);
        approach = List.copyOf(approach);
        alternates = List.copyOf(alternates);
        branches = List.copyOf(branches);
        warnings = List.copyOf(warnings);
        if (cruise.isEmpty()) {
            throw new BadInputException("a route has no cruise point");
        }
        if (Math.abs(takeOffAltitudeMetres) > Waypoint.MAX_HEIGHT_METRES) {
            throw new BadInputException("the take-off altitude is " + takeOffAltitudeMetres + " m");
        }
        int points = departure.size() + cruise.size() + approach.size();
        for (Branch branch : branches) {
            points += branch.points().size();
            if (branch.cruiseIndex() < 0 || branch.cruiseIndex() >= cruise.size()) {
                throw new BadInputException(branch.name() + " starts at cruise point " + branch.cruiseIndex()
                        + "; the route has 0 to " + (cruise.size() - 1));
            }
        }
        if (points > MAX_POINTS) {
            throw new BadInputException("a route has " + points + " points; the limit is " + MAX_POINTS);
        }
    }

    /** A route that takes off below its first point and lands below its last. */
    public static Route of(List<Waypoint> cruise) {
        if (cruise.isEmpty()) {
            throw new BadInputException("a route has no cruise point");
        }
        return of(
                Site.of("take-off", cruise.get(0).position()),
                cruise,
                Site.of("landing", cruise.get(cruise.size() - 1).position()));
    }

    /** A route with nothing but its two sites and its cruise points. */
    public static Route of(Site takeOff, List<Waypoint> cruise, Site landing) {
        return new Route(
                "",
                takeOff,
                List.of(),
                cruise,
                List.of(),
                landing,
                List.of(),
                List.of(),
                Double.NaN,
                AircraftState.NO_TIME,
                List.of());
    }

    public Route withBranches(List<Branch> newBranches) {
        return with(newBranches, takeOffAltitudeMetres, startUtcMillis, warnings);
    }

    public Route withTakeOffAltitude(double metres) {
        return with(branches, metres, startUtcMillis, warnings);
    }

    public Route withStart(long utcMillis) {
        return with(branches, takeOffAltitudeMetres, utcMillis, warnings);
    }

    public Route withWarnings(List<String> newWarnings) {
        return with(branches, takeOffAltitudeMetres, startUtcMillis, newWarnings);
    }

    /** Adds a branch from each cruise point straight back to the take-off site, at that point's height. */
    public Route withWaysHome() {
        List<Branch> all = new ArrayList<>(branches);
        for (int i = 0; i < cruise.size(); i++) {
            all.add(new Branch("way home from " + cruise.get(i).name(), i, List.of(), takeOff));
        }
        return withBranches(all);
    }

    /** Each site once: take-off, landing, the alternates and the ends of the branches. */
    public List<Site> sites() {
        return Stream.of(
                        Stream.of(takeOff, landing),
                        alternates.stream(),
                        branches.stream().map(Branch::landing))
                .flatMap(sites -> sites)
                .distinct()
                .toList();
    }

    /** The departure, cruise and approach points, in order. */
    public List<Waypoint> waypoints() {
        return Stream.of(departure, cruise, approach).flatMap(List::stream).toList();
    }

    /** The nominal track from ground to ground. */
    public List<Waypoint> track() {
        List<Waypoint> track = new ArrayList<>(waypoints());
        if (!track.get(0).position().equals(takeOff.position())) {
            track.add(0, above(takeOff, track.get(0)));
        }
        track.add(0, takeOff.centre());
        return landed(track, landing);
    }

    /** The nominal track of a branch, from its cruise point to the ground. */
    public List<Waypoint> track(Branch branch) {
        List<Waypoint> track = new ArrayList<>(branch.points());
        track.add(0, cruise.get(branch.cruiseIndex()));
        return landed(track, branch.landing());
    }

    private static List<Waypoint> landed(List<Waypoint> track, Site site) {
        Waypoint last = track.get(track.size() - 1);
        if (!last.position().equals(site.position())) {
            track.add(above(site, last));
        }
        track.add(site.centre());
        return List.copyOf(track);
    }

    private static Waypoint above(Site site, Waypoint level) {
        return Waypoint.of("above " + site.name(), site.position(), level.heightMetres());
    }

    private Route with(List<Branch> newBranches, double altitudeMetres, long utcMillis, List<String> newWarnings) {
        return new Route(
                id,
                takeOff,
                departure,
                cruise,
                approach,
                landing,
                alternates,
                newBranches,
                altitudeMetres,
                utcMillis,
                newWarnings);
    }
}
