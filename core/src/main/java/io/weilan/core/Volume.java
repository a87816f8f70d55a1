package io.weilan.core;

/**
 * A shape between a floor and a ceiling. For a zone that starts at the surface use {@link HeightLimit#NO_FLOOR}, not
 * 0 m: an aircraft on the ground often reads a little below zero.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public record Volume(Shape shape, HeightLimit floor, HeightLimit ceiling) {
    public Volume {
        boolean inverted = floor.frame() == ceiling.frame() && floor.metres() > ceiling.metres();
        if (inverted || floor.equals(HeightLimit.NO_CEILING) || ceiling.equals(HeightLimit.NO_FLOOR)) {
            throw new BadInputException(
                    "the floor, " + floor.metres() + " m, is above the ceiling, " + ceiling.metres() + " m");
        }
    }

    /** The shape at every height. */
    public static Volume of(Shape shape) {
        return new Volume(shape, HeightLimit.NO_FLOOR, HeightLimit.NO_CEILING);
    }
}
