package io.weilan.standin.autopilot;

/** A jump of the satellite position, with the times that ArduCopter's estimator showed. */
final class Glitch {
    private static final long FLAG_FROM_MILLIS = 1000;
    private static final long GIVES_IN_MILLIS = 9000;
    private static final long FLAG_UNTIL_MILLIS = 20_000;

    /** The receiver's error, in metres. */
    double north;

    double east;

    private long beganMillis = Long.MAX_VALUE / 2;

    void begin(double northMetres, double eastMetres, long nowMillis) {
        north = northMetres;
        east = eastMetres;
        beganMillis = nowMillis;
    }

    boolean isFlagged(long nowMillis) {
        return nowMillis - beganMillis >= FLAG_FROM_MILLIS && nowMillis - beganMillis < FLAG_UNTIL_MILLIS;
    }

    /** How much of the receiver's error is in the estimate: none, or all. */
    double estimateShare(long nowMillis) {
        return nowMillis - beganMillis >= GIVES_IN_MILLIS ? 1 : 0;
    }
}
