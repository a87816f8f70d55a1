package io.weilan.core;

import java.util.Objects;

/**
 * The next few waypoints of an automatic flight, beginning with the one that the aircraft is flying to.
 *
 * <p>It belongs to one thread. Only making one allocates.
 */
public final class Intent {
    public static final int CAPACITY = 8;

    private final int[] latsE7 = new int[CAPACITY];
    private final int[] lonsE7 = new int[CAPACITY];
    private final double[] heightsMetres = new double[CAPACITY];
    private int size;

    /** With no waypoint. */
    public Intent() {}

    public Intent clear() {
        size = 0;
        return this;
    }

    /**
     * Adds a waypoint, unless there are {@link #CAPACITY} already.
     *
     * @param heightMetres above the take-off point; NaN keeps the height of the point before
     */
    public Intent add(int latE7, int lonE7, double heightMetres) {
        if (size < CAPACITY) {
            latsE7[size] = latE7;
            lonsE7[size] = lonE7;
            heightsMetres[size++] = heightMetres;
        }
        return this;
    }

    public Intent copyFrom(Intent other) {
        size = other.size;
        System.arraycopy(other.latsE7, 0, latsE7, 0, size);
        System.arraycopy(other.lonsE7, 0, lonsE7, 0, size);
        System.arraycopy(other.heightsMetres, 0, heightsMetres, 0, size);
        return this;
    }

    public int size() {
        return size;
    }

    public int latE7(int index) {
        return latsE7[Objects.checkIndex(index, size)];
    }

    public int lonE7(int index) {
        return lonsE7[Objects.checkIndex(index, size)];
    }

    public double heightMetres(int index) {
        return heightsMetres[Objects.checkIndex(index, size)];
    }
}
