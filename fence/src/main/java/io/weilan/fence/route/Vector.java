package io.weilan.fence.route;

import io.weilan.core.Position;
import io.weilan.core.Wgs84;

/** A reusable vector in earth-centred axes, which have no jump at the antimeridian. Only making one allocates. */
final class Vector {
    double x;
    double y;
    double z;

    static Vector of(Position position) {
        return new Vector().onEllipsoid(position.latDegrees(), position.lonDegrees());
    }

    Vector set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    Vector onEllipsoid(double latDegrees, double lonDegrees) {
        double lat = Math.toRadians(latDegrees);
        double lon = Math.toRadians(lonDegrees);
        double sin = Math.sin(lat);
        double radius = Wgs84.EQUATORIAL_RADIUS_METRES / Math.sqrt(1 - Wgs84.ECCENTRICITY_SQUARED * sin * sin);
        double fromAxis = radius * Math.cos(lat);
        return set(fromAxis * Math.cos(lon), fromAxis * Math.sin(lon), radius * (1 - Wgs84.ECCENTRICITY_SQUARED) * sin);
    }

    /** Becomes the horizontal vector with these north and east parts, at a point of the ellipsoid. */
    Vector level(Vector at, double north, double east) {
        double fromAxis = Math.sqrt(at.x * at.x + at.y * at.y);
        double rise = at.z / (1 - Wgs84.ECCENTRICITY_SQUARED);
        double normal = Math.sqrt(fromAxis * fromAxis + rise * rise);
        double cosLon = at.x / fromAxis;
        double sinLon = at.y / fromAxis;
        double inward = north * rise / normal;
        return set(-inward * cosLon - east * sinLon, -inward * sinLon + east * cosLon, north * fromAxis / normal);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** How far this point lies from an origin in a direction. */
    double along(Vector direction, Vector origin) {
        return (x - origin.x) * direction.x + (y - origin.y) * direction.y + (z - origin.z) * direction.z;
    }

    double squaredDistanceTo(Vector other) {
        return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) + (z - other.z) * (z - other.z);
    }
}
