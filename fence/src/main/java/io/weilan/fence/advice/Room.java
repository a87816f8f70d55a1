package io.weilan.fence.advice;

import io.weilan.fence.engine.Probe;
import io.weilan.fence.engine.ProximitySearch;

/**
 * The largest probe that fits round an aircraft which is already nearer to a fence than it should be. Swept at this
 * size, it meets the fence only if the aircraft gets nearer still.
 */
final class Room {
    /** An aircraft that flies along a fence may waver by this much, or by half its room. */
    private static final double SLACK_METRES = 0.5;

    /** More than the thickness that the engine gives to an edge. */
    private static final double LEAST_SLACK_METRES = 0.1;

    /** In forbidden air, nothing fits. The size is then that of the margins. */
    boolean inside;

    double radiusMetres;
    double belowMetres;
    double aboveMetres;

    /** The unit vector toward the nearest side, if that limits the radius; otherwise 0. */
    double sideNorth;

    double sideEast;

    private final Limits limits;

    Room(Limits limits) {
        this.limits = limits;
    }

    /** Sets the probe to the size that was asked for. */
    void assume(Probe probe, double radius, double halfHeight) {
        inside = false;
        sideNorth = 0;
        sideEast = 0;
        radiusMetres = radius;
        belowMetres = halfHeight;
        aboveMetres = halfHeight;
        probe.size(radius, halfHeight);
    }

    /** Shrinks the size until it fits at the probe's place and time, and sets the probe to it. */
    void fit(Probe probe) {
        inside = probe.size(0, 0).proximity().forbiddenBy() != ProximitySearch.FREE;
        double wantedMetres = radiusMetres;
        if (inside) {
            radiusMetres = limits.marginMetres;
            belowMetres = limits.verticalMarginMetres;
            aboveMetres = limits.verticalMarginMetres;
        } else {
            fitHeights(probe, 0);
            fitRadius(probe, wantedMetres, Double.POSITIVE_INFINITY);
            if (radiusMetres < limits.marginMetres) {
                // At the rim of a zone's top or floor, the stand-off in height is given up before the margin is.
                fitRadius(probe, wantedMetres, limits.verticalMarginMetres);
                fitHeights(probe, radiusMetres);
            }
        }
        probe.size(radiusMetres, belowMetres, aboveMetres);
    }

    private void fitRadius(Probe probe, double wantedMetres, double halfHeightMetres) {
        ProximitySearch search = probe.size(
                        0, Math.min(belowMetres, halfHeightMetres), Math.min(aboveMetres, halfHeightMetres))
                .proximity();
        boolean found = search.findNearest(false, wantedMetres + LEAST_SLACK_METRES);
        radiusMetres = found ? lessSlack(search.metres(), limits.marginMetres) : wantedMetres;
        sideNorth = found ? search.north() : 0;
        sideEast = found ? search.east() : 0;
    }

    private void fitHeights(Probe probe, double atRadiusMetres) {
        probe.size(atRadiusMetres, 0);
        belowMetres = fitHeight(probe, -1, belowMetres);
        aboveMetres = fitHeight(probe, 1, aboveMetres);
    }

    private double fitHeight(Probe probe, double sign, double wantedMetres) {
        double reachMetres = wantedMetres + LEAST_SLACK_METRES;
        // So quick that no zone comes into force meanwhile.
        double seconds = 0.1;
        double metres = probe.firstConflictSeconds(0, 0, sign * reachMetres / seconds, seconds) * reachMetres / seconds;
        return metres <= reachMetres ? lessSlack(metres, limits.verticalMarginMetres) : wantedMetres;
    }

    private static double lessSlack(double metres, double marginMetres) {
        double spareMetres = metres > marginMetres ? metres - marginMetres : metres;
        return Math.max(0, metres - Math.max(LEAST_SLACK_METRES, Math.min(SLACK_METRES, spareMetres / 2)));
    }
}
