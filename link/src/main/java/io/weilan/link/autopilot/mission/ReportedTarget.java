package io.weilan.link.autopilot.mission;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MessageType;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.codec.mavlink.wire.PositionTargetGlobalInt;
import io.weilan.codec.mavlink.wire.PositionTargetLocalNed;
import io.weilan.core.FlightMode;
import java.util.concurrent.TimeUnit;

/** The place or the velocity that the autopilot says it is flying to, in its present mode. For the control thread. */
public final class ReportedTarget {
    private static final int POSITION_BITS = 0b11;
    private static final int VELOCITY_BITS = 0b11_000;
    private static final int SAME_PLACE_E7 = 100;
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long STEADY_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

    int latE7;
    int lonE7;
    /** The MAV_FRAME of the altitude. */
    int frame;

    double altitudeMetres;
    double northMetresPerSecond;
    double eastMetresPerSecond;
    double downMetresPerSecond;

    private final VehicleStatus status;
    private final PositionTargetGlobalInt global = new PositionTargetGlobalInt();
    private final PositionTargetLocalNed local = new PositionTargetLocalNed();
    private long mode;
    private boolean hasPosition;
    private boolean hasVelocity;
    private boolean velocityIsFresh;
    private long positionNanos;
    private long velocityNanos;
    private long movedNanos;
    private int stoppedLatE7;
    private int stoppedLonE7;

    public ReportedTarget(VehicleStatus status) {
        this.status = status;
    }

    public void accept(MavlinkFrame message, long nowNanos) {
        if (status.customMode() != mode) {
            mode = status.customMode();
            hasPosition = false;
            hasVelocity = false;
        }
        if (message.type() == MessageType.POSITION_TARGET_GLOBAL_INT) {
            takePosition(global.wrap(message), nowNanos);
        } else if (message.type() == MessageType.POSITION_TARGET_LOCAL_NED) {
            takeVelocity(local.wrap(message), nowNanos);
        }
    }

    /** Call it before the other methods, on each pass. */
    public void expire(long nowNanos) {
        hasPosition &= nowNanos - positionNanos <= FRESH_NANOS;
        velocityIsFresh = nowNanos - velocityNanos <= FRESH_NANOS;
        hasVelocity &= velocityIsFresh;
    }

    boolean hasPosition() {
        return hasPosition;
    }

    /** A position to fly to and stop at. */
    boolean isPlace() {
        return hasPosition && !hasVelocity;
    }

    public boolean isVelocity() {
        return hasVelocity;
    }

    /** The ground speed that the autopilot asks of the aircraft at this moment; NaN if it does not say. */
    public double askedMetresPerSecond() {
        double squared = northMetresPerSecond * northMetresPerSecond + eastMetresPerSecond * eastMetresPerSecond;
        return velocityIsFresh ? Math.sqrt(squared) : Double.NaN;
    }

    boolean isSteady(long nowNanos) {
        return nowNanos - movedNanos >= STEADY_NANOS;
    }

    public boolean hasMovedSince(long nanos) {
        return hasPosition && movedNanos - nanos > 0;
    }

    /** Whether there is a target, and another one than this place. */
    public boolean isOtherThan(int otherLatE7, int otherLonE7) {
        return hasVelocity || (hasPosition && !isAt(otherLatE7, otherLonE7));
    }

    /** Remembers the present place as one that the aircraft had to be stopped for. */
    public void markAsStopped() {
        if (hasPosition) {
            stoppedLatE7 = latE7;
            stoppedLonE7 = lonE7;
        }
    }

    public boolean wasStoppedBefore() {
        return hasPosition && isAt(stoppedLatE7, stoppedLonE7);
    }

    boolean isAt(int otherLatE7, int otherLonE7) {
        return Math.abs((long) otherLatE7 - latE7) <= SAME_PLACE_E7
                && Math.abs((long) otherLonE7 - lonE7) <= SAME_PLACE_E7;
    }

    private void takePosition(PositionTargetGlobalInt message, long nowNanos) {
        if (!hasPosition) {
            movedNanos = nowNanos - STEADY_NANOS;
        } else if (!isAt(message.latE7(), message.lonE7())) {
            movedNanos = nowNanos;
        }
        hasPosition = (message.ignored() & POSITION_BITS) == 0;
        latE7 = message.latE7();
        lonE7 = message.lonE7();
        frame = message.coordinateFrame();
        altitudeMetres = message.altitudeMetres();
        positionNanos = nowNanos;
    }

    /** In its own modes PX4 reports each step of its trajectory here, which is nobody's order. */
    private void takeVelocity(PositionTargetLocalNed message, long nowNanos) {
        northMetresPerSecond = message.northMetresPerSecond();
        eastMetresPerSecond = message.eastMetresPerSecond();
        downMetresPerSecond = message.downMetresPerSecond();
        hasVelocity = status.mode() == FlightMode.OFFBOARD
                && (message.ignored() & VELOCITY_BITS) == 0
                && Double.isFinite(northMetresPerSecond + eastMetresPerSecond);
        velocityNanos = nowNanos;
    }
}
