package io.weilan.fence.engine;

import io.weilan.fence.plane.Mercator;
import io.weilan.fence.plane.Path;

/** The aircraft in plan: its predicted path on the plane, and how distance along it maps to time. */
public final class Trajectory {
    /** A fence's edge is this thick, which exceeds the error of tracing it: so the boundary belongs to the fence. */
    static final double EDGE_METRES = 0.01;

    /** Allowed areas are grown by this, which closes every seam narrower than 0.1 m. */
    static final double SEAM_METRES = 0.056;

    /**
     * How far beside an edge to look. That is outside the grown area itself, but inside a grown neighbour across a
     * seam.
     */
    static final double BESIDE_METRES = 0.07;

    private static final double STILL_METRES_PER_SECOND = 1e-6;

    final Path path = new Path();
    double x;
    double y;
    double unitsPerMetre;
    private int latE7;
    private double unitsPerSecond;
    private double growthPerUnit;

    public void place(int latE7, int lonE7) {
        this.latE7 = latE7;
        x = lonE7;
        y = Mercator.y(latE7);
        unitsPerMetre = Mercator.unitsPerMetre(latE7);
    }

    /** Holds the true course, or with a turn rate (positive to the right) flies a circle. */
    public void move(double northMetresPerSecond, double eastMetresPerSecond, double turnDegreesPerSecond) {
        double speed =
                Math.sqrt(northMetresPerSecond * northMetresPerSecond + eastMetresPerSecond * eastMetresPerSecond);
        if (speed < STILL_METRES_PER_SECOND) {
            unitsPerSecond = 0;
            growthPerUnit = 0;
            path.aim(x, y, 0, 1, 0);
            return;
        }
        double perSpeed = 1 / speed;
        double north = northMetresPerSecond * perSpeed;
        unitsPerSecond = speed * unitsPerMetre;
        boolean straight = turnDegreesPerSecond == 0;
        growthPerUnit = straight ? Mercator.scaleGrowthPerUnit(latE7) * north : 0;
        double curvature = straight ? 0 : -Math.toRadians(turnDegreesPerSecond) / unitsPerSecond;
        path.aim(x, y, eastMetresPerSecond * perSpeed, north, curvature);
    }

    /** The scale grows along a straight path as an exponential; this and the next are its first terms. */
    double distanceAt(double seconds) {
        double flat = unitsPerSecond * seconds;
        double growth = growthPerUnit * flat;
        return flat * (1 + growth * (0.5 + growth * (1.0 / 3)));
    }

    /** The time at a distance, no earlier than a time known to be at or before it. */
    double secondsAt(double distance, double notBeforeSeconds) {
        if (distance <= distanceAt(notBeforeSeconds)) {
            return notBeforeSeconds;
        }
        return Math.max(notBeforeSeconds, flatten(distance, growthPerUnit) / unitsPerSecond);
    }

    /** The distance on the ground to a point of the plane. */
    double metresTo(double toX, double toY) {
        double units = Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
        return units == 0 ? 0 : flatten(units, Mercator.scaleGrowthPerUnit(latE7) * (toY - y) / units) / unitsPerMetre;
    }

    /** By how much the geodesic to a point starts to the left of the straight line on the plane. */
    double convergenceDegrees(double toX) {
        return Math.toDegrees(Mercator.scaleGrowthPerUnit(latE7) * (toX - x) / 2);
    }

    private static double flatten(double units, double growthPerUnit) {
        double growth = growthPerUnit * units;
        return units * (1 - growth * (0.5 - growth * (1.0 / 6)));
    }
}
