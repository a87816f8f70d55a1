package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Wgs84;
import io.weilan.fence.engine.Engine;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.ProximitySearch;

/**
 * Decides whether the straight way home is free. An aircraft in breach must cross some of what it is in, so that much
 * is excused: up to three times its shortest way out.
 */
final class WayHome {
    private static final double CRUISE_METRES_PER_SECOND = 10;
    private static final double EXCUSED_WAYS_OUT = 3;
    private static final double EXCUSED_METRES = 10;

    /** The course is set anew this often, which keeps the way within decimetres of the geodesic. */
    private static final double LEG_METRES = 2000;

    /** A home further off is taken for a mistake. */
    private static final double MAX_METRES = 500_000;

    private final Engine engine;
    private final Findings findings = new Findings(FenceMonitor.MAX_CONFLICTS);
    private final AircraftState along = new AircraftState();
    private boolean known;
    private double homeLatDegrees;
    private double homeLonDegrees;

    WayHome(FenceSet fences) {
        engine = new Engine(fences.airspace());
    }

    void use(FenceSet fences) {
        engine.use(fences.airspace());
    }

    void setHome(int latE7, int lonE7) {
        known = Engine.isPlaced(along.positionE7(latE7, lonE7).height(0));
        homeLatDegrees = along.latDegrees();
        homeLonDegrees = along.lonDegrees();
    }

    boolean hasHome() {
        return known;
    }

    /** The state must be placed. */
    boolean isFree(AircraftState state) {
        along.copyFrom(state);
        double homeMetres = metresLeft();
        if (!known || !(homeMetres <= MAX_METRES)) {
            return false;
        }
        double excusedMetres = Math.min(homeMetres, excuseBreach());
        // Within the excused stretch only a further restriction blocks.
        return fly(excusedMetres, true) && fly(metresLeft(), false);
    }

    /** Returns the length to excuse; or, where up or down is the shorter way out, moves to that height instead. */
    private double excuseBreach() {
        engine.load(along, 0, 0);
        ProximitySearch search = engine.proximity();
        if (search.forbiddenBy() == ProximitySearch.FREE) {
            return 0;
        }
        double climbMetres = search.climbToFreeMetres();
        double rangeMetres =
                Math.abs(climbMetres) < Engine.MAX_TRACK_METRES ? Math.abs(climbMetres) : Engine.MAX_TRACK_METRES;
        if (search.findNearest(true, rangeMetres)) {
            return EXCUSED_WAYS_OUT * search.metres() + EXCUSED_METRES;
        }
        // An autopilot returns at its height or climbs, and comes down at home: so being too high is no bar.
        if (climbMetres < 0) {
            along.height(along.heightMetres() + climbMetres)
                    .altitude(along.altitudeMetres() + climbMetres)
                    .aboveGround(along.aboveGroundMetres() + climbMetres);
            return 0;
        }
        return search.findNearest(true, Engine.MAX_TRACK_METRES)
                ? EXCUSED_WAYS_OUT * search.metres() + EXCUSED_METRES
                : 0;
    }

    private boolean fly(double metres, boolean excused) {
        double leftMetres = metres;
        do {
            double legMetres = Math.min(leftMetres, LEG_METRES);
            double course = Math.toRadians(
                    Wgs84.bearingDegrees(along.latDegrees(), along.lonDegrees(), homeLatDegrees, homeLonDegrees));
            double north = CRUISE_METRES_PER_SECOND * Math.cos(course);
            double east = CRUISE_METRES_PER_SECOND * Math.sin(course);
            double seconds = legMetres / CRUISE_METRES_PER_SECOND;
            if (!Engine.isPlaced(along)) {
                return false;
            }
            findings.clear(seconds);
            engine.load(along, 0, 0);
            engine.predict(north, east, 0, 0, findings);
            if (findings.size() > 0 && (!excused || findings.seconds(findings.size() - 1) > 0)) {
                return false;
            }
            advance(north * seconds, east * seconds, seconds);
            leftMetres -= legMetres;
        } while (leftMetres > 0);
        return true;
    }

    private void advance(double northMetres, double eastMetres, double seconds) {
        double lat = along.latDegrees() + northMetres / Wgs84.metresPerDegreeOfLatitude(along.latDegrees());
        double lon = along.lonDegrees() + eastMetres / Wgs84.metresPerDegreeOfLongitude((along.latDegrees() + lat) / 2);
        along.positionDegrees(lat, Wgs84.wrapDegrees(lon));
        if (along.hasTime()) {
            along.time(along.utcMillis() + (long) (1000 * seconds));
        }
    }

    private double metresLeft() {
        return Wgs84.distanceMetres(along.latDegrees(), along.lonDegrees(), homeLatDegrees, homeLonDegrees);
    }
}
