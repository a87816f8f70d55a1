package io.weilan.fence.encounter;

import io.weilan.core.Position;

/** Lays the local frame on the WGS-84 ellipsoid, without Weilan's geodesy. True to 2 cm within 2 km. */
record Frame(double latDegrees, double lonDegrees) {
    private static final double RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    /** The inverse of {@link #place}. */
    Vec point(Position position, double up) {
        Vec point = Vec.vertical(up);
        for (int i = 0; i < 6; i++) {
            Position guess = place(point);
            double east = Math.IEEEremainder(position.lonDegrees() - guess.lonDegrees(), 360)
                    * Math.cos(Math.toRadians(latDegrees));
            point = point.plus(new Vec(east, position.latDegrees() - guess.latDegrees(), 0).times(111_200));
        }
        return point;
    }

    Position place(Vec point) {
        double origin = Math.toRadians(latDegrees);
        double sin = Math.sin(origin);
        double cos = Math.cos(origin);
        double w = 1 - ECCENTRICITY_SQUARED * sin * sin;
        double primeVertical = RADIUS / Math.sqrt(w);
        double meridian = primeVertical * (1 - ECCENTRICITY_SQUARED) / w;
        double north = point.north() - point.east() * point.east() * sin / (2 * primeVertical * cos);
        double east = point.east() / (primeVertical * cos - point.north() * sin);
        return Position.ofDegrees(
                latDegrees + Math.toDegrees(north / meridian),
                Math.IEEEremainder(lonDegrees + Math.toDegrees(east), 360));
    }
}
