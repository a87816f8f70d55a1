package io.weilan.core;

/**
 * A floor or a ceiling. The limit itself belongs to the fence.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public record HeightLimit(double metres, HeightFrame frame) {
    /** The fence reaches below the ground. */
    public static final HeightLimit NO_FLOOR = new HeightLimit(Double.NEGATIVE_INFINITY, HeightFrame.TAKE_OFF);

    public static final HeightLimit NO_CEILING = new HeightLimit(Double.POSITIVE_INFINITY, HeightFrame.TAKE_OFF);

    public HeightLimit {
        if (Double.isNaN(metres)) {
            throw new BadInputException("a height limit is not a number");
        }
        if (Double.isInfinite(metres)) {
            frame = HeightFrame.TAKE_OFF;
        }
    }

    public static HeightLimit aboveTakeOff(double metres) {
        return new HeightLimit(metres, HeightFrame.TAKE_OFF);
    }

    public static HeightLimit aboveGround(double metres) {
        return new HeightLimit(metres, HeightFrame.GROUND);
    }

    public static HeightLimit aboveSeaLevel(double metres) {
        return new HeightLimit(metres, HeightFrame.SEA_LEVEL);
    }

    /** False for {@link #NO_FLOOR} and {@link #NO_CEILING}. */
    public boolean isBounded() {
        return Double.isFinite(metres);
    }
}
