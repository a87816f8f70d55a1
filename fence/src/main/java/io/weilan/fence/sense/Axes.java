package io.weilan.fence.sense;

/** A reusable vector: north, east and up. */
public final class Axes {
    public double north;
    public double east;
    public double up;

    public Axes set(double newNorth, double newEast, double newUp) {
        north = newNorth;
        east = newEast;
        up = newUp;
        return this;
    }

    public Axes set(Axes other) {
        return set(other.north, other.east, other.up);
    }

    public Axes add(Axes other, double factor) {
        return set(north + factor * other.north, east + factor * other.east, up + factor * other.up);
    }

    public Axes scale(double factor) {
        return set(factor * north, factor * east, factor * up);
    }

    public double dot(Axes other) {
        return north * other.north + east * other.east + up * other.up;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The length seen from above. */
    public double levelLength() {
        return Math.sqrt(north * north + east * east);
    }

    /** From this vector to a multiple of another. */
    public double distanceTo(Axes other, double factor) {
        double toNorth = factor * other.north - north;
        double toEast = factor * other.east - east;
        double toUp = factor * other.up - up;
        return Math.sqrt(toNorth * toNorth + toEast * toEast + toUp * toUp);
    }

    /** One step of a low-pass filter whose input is a rate. It takes the change, so a step of no time is no special case. */
    void follow(Axes change, double elapsedSeconds, double smoothingSeconds) {
        scale(smoothingSeconds).add(change, 1).scale(1 / (smoothingSeconds + elapsedSeconds));
    }
}
