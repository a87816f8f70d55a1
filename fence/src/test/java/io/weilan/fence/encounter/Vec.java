package io.weilan.fence.encounter;

/** A position, velocity or acceleration in the local frame, in metres and seconds. */
record Vec(double east, double north, double up) {
    static final Vec ZERO = new Vec(0, 0, 0);

    /** The level unit vector on a true bearing. */
    static Vec bearing(double degrees) {
        return new Vec(Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees)), 0);
    }

    static Vec vertical(double up) {
        return new Vec(0, 0, up);
    }

    Vec plus(Vec other) {
        return new Vec(east + other.east, north + other.north, up + other.up);
    }

    Vec minus(Vec other) {
        return new Vec(east - other.east, north - other.north, up - other.up);
    }

    Vec times(double factor) {
        return new Vec(east * factor, north * factor, up * factor);
    }

    Vec level() {
        return new Vec(east, north, 0);
    }

    double dot(Vec other) {
        return east * other.east + north * other.north + up * other.up;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    /** Shortened to the limit if it is longer. A limit of NaN is none. */
    Vec atMost(double limit) {
        double length = length();
        return length > limit ? times(limit / length) : this;
    }
}
