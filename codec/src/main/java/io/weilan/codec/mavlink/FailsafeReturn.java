package io.weilan.codec.mavlink;

/**
 * Whether a failsafe began ArduPilot's return, or the pilot did. ArduPilot's state is critical after any failsafe, one
 * that only warns too. So a return counts as a failsafe's only if it began as a failsafe was announced, or if the
 * pilot's radio or the ground station was lost during it.
 */
final class FailsafeReturn {
    /** The announcement and the heartbeat that shows the new mode come in either order. */
    private static final long TOGETHER_MILLIS = 1000;

    private final Heard announced = new Heard(TOGETHER_MILLIS);
    private final Heard returnBegan = new Heard(TOGETHER_MILLIS);
    private boolean critical;
    private boolean returning;
    private boolean byFailsafe;

    void heartbeat(boolean criticalNow, boolean returningNow, long nowNanos) {
        if (criticalNow && !critical) {
            announced.mark(nowNanos);
        }
        if (returningNow && !returning) {
            returnBegan.mark(nowNanos);
        }
        critical = criticalNow;
        returning = returningNow;
        byFailsafe = returning && (byFailsafe || (announced.isFresh(nowNanos) && returnBegan.isFresh(nowNanos)));
    }

    void text(StatusText line, long nowNanos) {
        if (line.contains("Failsafe") && !line.contains("Cleared") && !line.contains("Off")) {
            announced.mark(nowNanos);
            boolean pilotLost = line.contains("Radio") || line.contains("RC ") || line.contains("GCS");
            byFailsafe |= returning && (pilotLost || returnBegan.isFresh(nowNanos));
        }
    }

    boolean isUnderWay() {
        return byFailsafe && critical;
    }
}
