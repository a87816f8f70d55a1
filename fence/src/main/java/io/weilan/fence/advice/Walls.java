package io.weilan.fence.advice;

import io.weilan.fence.sense.Axes;

/** A few flat walls, a floor and a ceiling round the aircraft, and the nearest velocity that stays within them. */
final class Walls {
    private static final int CAPACITY = 8;

    /** In m/s. The walls' directions come from large coordinates, and are unit vectors only to about 1e-9. */
    private static final double ROUNDING = 1e-5;

    /** The unit vector into each wall, and the distance to it. */
    private final double[] norths = new double[CAPACITY];

    private final double[] easts = new double[CAPACITY];
    private final double[] metres = new double[CAPACITY];
    private int size;
    private double belowMetres;
    private double aboveMetres;

    private double bestSquared;

    void clear() {
        size = 0;
        belowMetres = Double.POSITIVE_INFINITY;
        aboveMetres = Double.POSITIVE_INFINITY;
    }

    /** A distance under 0 counts as 0, so to stand still is always allowed. */
    void addSide(double north, double east, double distanceMetres) {
        if (size < CAPACITY && (north != 0 || east != 0)) {
            norths[size] = north;
            easts[size] = east;
            metres[size++] = Math.max(0, distanceMetres);
        }
    }

    /** A ceiling if the sign is positive, and otherwise a floor. */
    void addLevel(double sign, double distanceMetres) {
        if (sign > 0) {
            aboveMetres = Math.min(aboveMetres, Math.max(0, distanceMetres));
        } else {
            belowMetres = Math.min(belowMetres, Math.max(0, distanceMetres));
        }
    }

    /** The velocity nearest to the wanted one that reaches no wall in so many seconds. It is on one wall, or on two. */
    void nearest(Axes wanted, double seconds, Axes into) {
        double perSecond = 1 / seconds;
        into.set(0, 0, Math.max(-belowMetres * perSecond, Math.min(aboveMetres * perSecond, wanted.up)));
        bestSquared = Double.POSITIVE_INFINITY;
        if (offer(wanted.north, wanted.east, wanted, perSecond, into)) {
            return;
        }
        for (int i = 0; i < size; i++) {
            double excess = wanted.north * norths[i] + wanted.east * easts[i] - metres[i] * perSecond;
            if (excess > 0
                    && offer(
                            wanted.north - excess * norths[i],
                            wanted.east - excess * easts[i],
                            wanted,
                            perSecond,
                            into)) {
                return;
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                double scale = perSecond / (norths[i] * easts[j] - easts[i] * norths[j]);
                double north = (metres[i] * easts[j] - metres[j] * easts[i]) * scale;
                double east = (metres[j] * norths[i] - metres[i] * norths[j]) * scale;
                offer(north, east, wanted, perSecond, into);
            }
        }
    }

    private boolean offer(double north, double east, Axes wanted, double perSecond, Axes into) {
        double squared = (north - wanted.north) * (north - wanted.north) + (east - wanted.east) * (east - wanted.east);
        boolean better = squared < bestSquared;
        for (int i = 0; i < size && better; i++) {
            better = north * norths[i] + east * easts[i] <= metres[i] * perSecond + ROUNDING;
        }
        if (better) {
            bestSquared = squared;
            into.north = north;
            into.east = east;
        }
        return better;
    }
}
