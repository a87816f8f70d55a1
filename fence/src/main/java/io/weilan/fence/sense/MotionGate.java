package io.weilan.fence.sense;

/**
 * Tells motion from the noise of a hover. A fast velocity counts at once, and a slow one when it has kept its
 * direction for a second or two. So a hover beside a fence is quiet, and a creep toward it is still seen.
 */
final class MotionGate {
    private static final double FAST_METRES_PER_SECOND = 1;
    private static final double CREEP_METRES_PER_SECOND = 0.2;
    private static final double SMOOTHING_SECONDS = 3;

    private double smoothX;
    private double smoothY;

    /** A velocity that is not finite counts as motion, so that the checker sees it. */
    boolean isMoving(double x, double y, double elapsedSeconds) {
        double speed = Math.sqrt(x * x + y * y);
        if (!Double.isFinite(speed)) {
            return true;
        }
        double share = elapsedSeconds / (SMOOTHING_SECONDS + elapsedSeconds);
        double cap = speed > FAST_METRES_PER_SECOND ? FAST_METRES_PER_SECOND / speed : 1;
        smoothX += share * (cap * x - smoothX);
        smoothY += share * (cap * y - smoothY);
        return speed >= FAST_METRES_PER_SECOND
                || smoothX * smoothX + smoothY * smoothY >= CREEP_METRES_PER_SECOND * CREEP_METRES_PER_SECOND;
    }
}
