package io.weilan.core;

/** The checks that all shapes share. */
final class ShapeRules {
    private ShapeRules() {}

    static void requireServedLatitude(Position position) {
        if (Math.abs(position.latDegrees()) > Shape.MAX_LATITUDE_DEGREES) {
            throw new BadInputException("latitude " + position.latDegrees() + " is beyond the limit of "
                    + Shape.MAX_LATITUDE_DEGREES + " degrees");
        }
    }

    static void requireLength(String what, double metres) {
        if (!(metres > 0 && metres <= Shape.MAX_RADIUS_METRES)) {
            throw new BadInputException(what + " is " + metres + " m; it must be above 0 and at most "
                    + (long) Shape.MAX_RADIUS_METRES + " m");
        }
    }
}
