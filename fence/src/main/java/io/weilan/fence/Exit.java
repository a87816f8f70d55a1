package io.weilan.fence;

/**
 * The nearest place that is free, with the stand-off, and stays free for ten minutes. The way to it is straight: either
 * level, or up or down on the spot.
 *
 * <p>It belongs to a {@link Verdict} and is overwritten with it. It allocates nothing.
 */
public final class Exit {
    int latE7;
    int lonE7;
    double heightMetres;
    double metres;
    double bearingDegrees;
    double climbMetres;

    Exit() {}

    public int latE7() {
        return latE7;
    }

    public int lonE7() {
        return lonE7;
    }

    /** Above the take-off point. */
    public double heightMetres() {
        return heightMetres;
    }

    /** From the aircraft, seen from above; 0 when the way is up or down. */
    public double metres() {
        return metres;
    }

    /** From true north; NaN when the way is up or down. */
    public double bearingDegrees() {
        return bearingDegrees;
    }

    /** Negative for a descent; 0 when the way is level. */
    public double climbMetres() {
        return climbMetres;
    }
}
