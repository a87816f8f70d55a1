package io.weilan.codec.mavlink;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Flag;
import io.weilan.core.Wgs84;

/**
 * Turns the frames of one autopilot into an {@link AircraftState}, live or from a log. Ground stations, other
 * vehicles and the other components of this one are ignored.
 *
 * <p>There is no position without a satellite fix, with a failed estimate, near 0,0, or after 3 s without one. A
 * glitch widens the accuracy.
 *
 * <pre>{@code
 * while (log.next()) {
 *     if (tracker.accept(log.frame(), log.elapsedNanos())) {
 *         judge(tracker.state(log.elapsedNanos(), log.utcMillis()));
 *     }
 * }
 * }</pre>
 *
 * <p>It belongs to one thread, except for {@link #readings}. Only the constructor allocates.
 */
public final class VehicleTracker {
    /** Follow the first autopilot that sends a heartbeat. */
    public static final int FIRST_HEARD = 0;

    private static final int UNKNOWN_HEADING = 0xFFFF;
    private static final int REBOOT_STEP_MILLIS = 2000;
    private static final long NO_BOOT_TIME = -1;

    private final AircraftState state = new AircraftState();
    private final VehicleStatus status = new VehicleStatus();
    private final VehicleReadings readings = new VehicleReadings();
    private final ReadingsDecoder readingsDecoder = new ReadingsDecoder(readings, status);
    private final PositionTrust trust = new PositionTrust();
    private final GroundBelow ground = new GroundBelow();
    private final TurnRate turnRate = new TurnRate();
    private final UtcEstimate utc = new UtcEstimate();
    private final Heard positionHeard = new Heard(3000);
    private final Heartbeat heartbeat = new Heartbeat();
    private final ExtendedSysState extendedState = new ExtendedSysState();
    private final GlobalPositionInt position = new GlobalPositionInt();
    private final SystemTime time = new SystemTime();
    private final HomePosition home = new HomePosition();
    private final StatusText text = new StatusText();
    private int systemId;
    private int componentId = -1;
    private long positionBootMillis = NO_BOOT_TIME;
    private long clockBootMillis = NO_BOOT_TIME;
    private long reboots;
    private double headingDegrees = Double.NaN;
    private boolean hasHome;
    private int homeLatE7;
    private int homeLonE7;
    private double homeAltitudeMetres = Double.NaN;

    /** Follows the first autopilot heard. */
    public VehicleTracker() {
        this(FIRST_HEARD);
    }

    /** Follows the autopilot with this system id, or {@link #FIRST_HEARD}. */
    public VehicleTracker(int systemId) {
        if (systemId < 0 || systemId > 255) {
            throw new BadInputException("a MAVLink system id is from 1 to 255, not " + systemId);
        }
        this.systemId = systemId;
    }

    /** Takes a frame. Returns whether it was a position report of the followed autopilot, believed or not. */
    public boolean accept(MavlinkFrame frame, long nowNanos) {
        if (componentId < 0) {
            followIfVehicle(frame);
        }
        if (!isFrom(frame)) {
            return false;
        }
        switch (frame.type) {
            case GLOBAL_POSITION_INT -> takePosition(position.wrap(frame), nowNanos);
            case HEARTBEAT -> status.take(heartbeat.wrap(frame), nowNanos);
            case EXTENDED_SYS_STATE -> status.take(extendedState.wrap(frame), nowNanos);
            case STATUSTEXT -> status.take(text.wrap(frame), nowNanos);
            case SYSTEM_TIME -> takeTime(time.wrap(frame), nowNanos);
            case HOME_POSITION -> takeHome(home.wrap(frame));
            case TERRAIN_REPORT, ALTITUDE -> ground.accept(frame, state, nowNanos);
            default -> {
                trust.accept(frame, state, status.airborne() == Flag.NO, nowNanos);
                readingsDecoder.accept(frame, nowNanos);
            }
        }
        return frame.type == MessageType.GLOBAL_POSITION_INT;
    }

    /**
     * The state now, with whatever has gone stale taken out; always the same object. Call it during silence too.
     *
     * @param fallbackUtcMillis the time until the autopilot has given one, or {@link AircraftState#NO_TIME}
     */
    public AircraftState state(long nowNanos, long fallbackUtcMillis) {
        status.expire(nowNanos);
        readings.expire(nowNanos);
        state.time(utc.at(nowNanos, fallbackUtcMillis));
        if (positionHeard.isFresh(nowNanos) && isTrusted(nowNanos)) {
            state.positionAge(positionHeard.ageMillis(nowNanos));
        } else {
            state.noPosition();
        }
        state.aboveGround(state.altitudeMetres() - ground.altitudeMetres(nowNanos))
                .accuracy(
                        trust.horizontalAccuracyMetres(readings.get(Reading.GPS_HORIZONTAL_ACCURACY_METRES), nowNanos),
                        trust.verticalAccuracyMetres(readings.get(Reading.GPS_VERTICAL_ACCURACY_METRES), nowNanos));
        boolean hasHeading = positionHeard.isFresh(nowNanos) && !Double.isNaN(headingDegrees);
        state.telemetry()
                .headingDegrees(hasHeading ? headingDegrees : readings.get(Reading.YAW_DEGREES))
                .pitchDegrees(readings.get(Reading.PITCH_DEGREES))
                .rollDegrees(readings.get(Reading.ROLL_DEGREES))
                .gnssHeightMetres(readings.get(Reading.GPS_ALTITUDE_METRES))
                .airspeedMetresPerSecond(readings.get(Reading.AIRSPEED_METRES_PER_SECOND))
                .batteryPercent(readings.get(Reading.BATTERY_PERCENT))
                .batteryVolts(readings.get(Reading.BATTERY_VOLTS))
                .mode(status.mode())
                .armed(status.armed())
                .airborne(status.airborne())
                .faultCode(faultCode(nowNanos));
        return state;
    }

    /** Whether the followed autopilot sent this frame. */
    public boolean isFrom(MavlinkFrame frame) {
        return frame.systemId == systemId && frame.componentId == componentId;
    }

    /** {@link #FIRST_HEARD} until there is one to follow. */
    public int systemId() {
        return systemId;
    }

    /** -1 until the autopilot's first heartbeat. */
    public int componentId() {
        return componentId;
    }

    public VehicleStatus status() {
        return status;
    }

    public VehicleReadings readings() {
        return readings;
    }

    /** How often the autopilot's time since boot started again. */
    public long reboots() {
        return reboots;
    }

    /** Whether the autopilot has reported its home since it last booted. */
    public boolean hasHome() {
        return hasHome;
    }

    public int homeLatE7() {
        return homeLatE7;
    }

    public int homeLonE7() {
        return homeLonE7;
    }

    /** Above mean sea level. */
    public double homeAltitudeMetres() {
        return homeAltitudeMetres;
    }

    private void followIfVehicle(MavlinkFrame frame) {
        if (frame.type == MessageType.HEARTBEAT
                && frame.systemId != 0
                && (systemId == FIRST_HEARD || systemId == frame.systemId)
                && VehicleTypes.isVehicle(heartbeat.wrap(frame))) {
            systemId = frame.systemId;
            componentId = frame.componentId;
        }
    }

    private void takePosition(GlobalPositionInt message, long nowNanos) {
        noticeReboot(positionBootMillis, message.bootMillis());
        double stepSeconds = (message.bootMillis() - positionBootMillis) / 1e3;
        positionBootMillis = message.bootMillis();
        positionHeard.mark(nowNanos);
        int heading = message.headingCentidegrees();
        headingDegrees = heading == UNKNOWN_HEADING ? Double.NaN : heading % 36_000 / 100.0;
        if (!isTrusted(nowNanos) || PositionTrust.isNearZero(message.latE7(), message.lonE7())) {
            state.noPosition();
            return;
        }
        trust.glitch.step(state, message, stepSeconds);
        double north = message.northCentimetresPerSecond() / 100.0;
        double east = message.eastCentimetresPerSecond() / 100.0;
        state.positionE7(message.latE7(), message.lonE7())
                .altitude(message.altitudeMillimetres() / 1e3)
                .height(heightMetres(message))
                .velocity(north, east, -message.downCentimetresPerSecond() / 100.0)
                .turnRate(turnRate.update(north, east, positionBootMillis));
    }

    /** Until it has a home, PX4 gives the altitude above sea level as the height. */
    private double heightMetres(GlobalPositionInt message) {
        if (status.firmware() == Firmware.PX4
                && !hasHome
                && message.heightMillimetres() == message.altitudeMillimetres()) {
            return status.airborne() == Flag.NO ? 0 : Double.NaN;
        }
        return message.heightMillimetres() / 1e3;
    }

    private void takeTime(SystemTime message, long nowNanos) {
        noticeReboot(clockBootMillis, message.bootMillis());
        clockBootMillis = message.bootMillis();
        utc.report(message.utcMicros() / 1000, nowNanos);
    }

    private void takeHome(HomePosition message) {
        hasHome = !PositionTrust.isNearZero(message.latE7(), message.lonE7())
                && Math.abs(message.latE7() / Wgs84.E7) <= 90
                && Math.abs(message.lonE7() / Wgs84.E7) <= 180;
        homeLatE7 = message.latE7();
        homeLonE7 = message.lonE7();
        homeAltitudeMetres = hasHome ? message.altitudeMillimetres() / 1e3 : Double.NaN;
    }

    /** Each message is compared with its own kind, as older ArduPilot stamps a position with the time of its fix. */
    private void noticeReboot(long beforeMillis, long nowMillis) {
        // The cast lets the 32-bit count wrap, as it does after 49 days.
        if (beforeMillis == NO_BOOT_TIME || (int) (beforeMillis - nowMillis) <= REBOOT_STEP_MILLIS) {
            return;
        }
        reboots++;
        positionBootMillis = NO_BOOT_TIME;
        clockBootMillis = NO_BOOT_TIME;
        hasHome = false;
        homeAltitudeMetres = Double.NaN;
        trust.forgetFix();
        ground.forget();
        readings.clear();
        state.noPosition();
    }

    private boolean isTrusted(long nowNanos) {
        return trust.hasFix(nowNanos) && !trust.hasEstimateFailed();
    }

    private String faultCode(long nowNanos) {
        if (!status.isAlive()) {
            return "AUTOPILOT_SILENT";
        }
        if (!trust.hasFix(nowNanos)) {
            return "NO_FIX";
        }
        if (trust.hasEstimateFailed()) {
            return "ESTIMATE_FAILED";
        }
        if (status.isInFailsafe()) {
            return "FAILSAFE";
        }
        return trust.glitch.isGlitching() ? "POSITION_GLITCH" : "";
    }
}
