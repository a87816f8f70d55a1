package io.weilan.codec.mavlink;

import io.weilan.core.Wgs84;

/** Fills {@link VehicleReadings} from messages, turning MAVLink's units, axes and marks for "unknown" into ours. */
final class ReadingsDecoder {
    private static final int UNKNOWN_16 = 0xFFFF;
    private static final int POINTS_DOWN = 25;
    private static final int LOW_CELLS = 10;
    private static final int LOW_SERVOS = 8;

    /** No chemistry reaches this, so a "cell" above it is the battery's total, or a share of it. */
    private static final int MAX_CELL_MILLIVOLTS = 5000;

    private final VehicleReadings readings;
    private final VehicleStatus status;
    private final GpsRawInt gps = new GpsRawInt();
    private final LocalPositionNed local = new LocalPositionNed();
    private final DistanceSensor range = new DistanceSensor();
    private final Attitude attitude = new Attitude();
    private final SysStatus system = new SysStatus();
    private final BatteryStatus battery = new BatteryStatus();
    private final ServoOutputRaw servos = new ServoOutputRaw();
    private final VfrHud hud = new VfrHud();
    private final Wind wind = new Wind();
    private final WindCov windVector = new WindCov();
    private final MissionCurrent mission = new MissionCurrent();
    private long nowNanos;

    ReadingsDecoder(VehicleReadings readings, VehicleStatus status) {
        this.readings = readings;
        this.status = status;
    }

    void accept(MavlinkFrame frame, long nowNanos) {
        this.nowNanos = nowNanos;
        switch (frame.type) {
            case GPS_RAW_INT -> takeGps(gps.wrap(frame));
            case LOCAL_POSITION_NED -> takeLocal(local.wrap(frame));
            case DISTANCE_SENSOR -> takeRange(range.wrap(frame));
            case ATTITUDE -> takeAttitude(attitude.wrap(frame));
            case SYS_STATUS -> takeMainBattery(system.wrap(frame));
            case BATTERY_STATUS -> takeBattery(battery.wrap(frame));
            case SERVO_OUTPUT_RAW -> takeServos(servos.wrap(frame));
            case VFR_HUD -> takeHud(hud.wrap(frame));
            case WIND -> takeWind(wind.wrap(frame));
            case WIND_COV -> takeWindVector(windVector.wrap(frame));
            case MISSION_CURRENT -> takeMission(mission.wrap(frame));
            default -> {}
        }
    }

    private void takeGps(GpsRawInt message) {
        boolean planFix = message.fixType() >= 2;
        set(Reading.GPS_FIX_TYPE, message.fixType());
        set(Reading.GPS_SATELLITES, unless(255, message.satellites()));
        set(Reading.GPS_LAT_DEGREES, when(planFix, message.latE7() / Wgs84.E7));
        set(Reading.GPS_LON_DEGREES, when(planFix, message.lonE7() / Wgs84.E7));
        set(Reading.GPS_ALTITUDE_METRES, when(message.fixType() >= 3, message.altitudeMillimetres() / 1e3));
        set(Reading.GPS_HORIZONTAL_DILUTION_E2, unless(UNKNOWN_16, message.horizontalDilutionE2()));
        set(Reading.GPS_VERTICAL_DILUTION_E2, unless(UNKNOWN_16, message.verticalDilutionE2()));
        set(
                Reading.GPS_SPEED_METRES_PER_SECOND,
                when(planFix, unless(UNKNOWN_16, message.speedCentimetresPerSecond()) / 100));
        set(Reading.GPS_COURSE_DEGREES, when(planFix, compass(unless(UNKNOWN_16, message.courseCentidegrees()) / 100)));
        set(
                Reading.GPS_HORIZONTAL_ACCURACY_METRES,
                when(planFix, unless(0, message.horizontalAccuracyMillimetres()) / 1e3));
        set(
                Reading.GPS_VERTICAL_ACCURACY_METRES,
                when(planFix, unless(0, message.verticalAccuracyMillimetres()) / 1e3));
    }

    private void takeLocal(LocalPositionNed message) {
        set(Reading.LOCAL_NORTH_METRES, message.northMetres());
        set(Reading.LOCAL_EAST_METRES, message.eastMetres());
        set(Reading.LOCAL_UP_METRES, -message.downMetres());
        set(Reading.LOCAL_NORTH_METRES_PER_SECOND, message.northMetresPerSecond());
        set(Reading.LOCAL_EAST_METRES_PER_SECOND, message.eastMetresPerSecond());
        set(Reading.LOCAL_UP_METRES_PER_SECOND, -message.downMetresPerSecond());
    }

    private void takeRange(DistanceSensor message) {
        if (message.orientation() == POINTS_DOWN) {
            int centimetres = message.rangeCentimetres();
            boolean inRange = centimetres >= message.minCentimetres() && centimetres < message.maxCentimetres();
            set(Reading.RANGE_BELOW_METRES, when(inRange, centimetres / 100.0));
        }
    }

    private void takeAttitude(Attitude message) {
        set(Reading.ROLL_DEGREES, Math.toDegrees(message.rollRadians()));
        set(Reading.PITCH_DEGREES, Math.toDegrees(message.pitchRadians()));
        set(Reading.YAW_DEGREES, compass(Math.toDegrees(message.yawRadians())));
        set(Reading.ROLL_DEGREES_PER_SECOND, Math.toDegrees(message.rollRadiansPerSecond()));
        set(Reading.PITCH_DEGREES_PER_SECOND, Math.toDegrees(message.pitchRadiansPerSecond()));
        set(Reading.YAW_DEGREES_PER_SECOND, Math.toDegrees(message.yawRadiansPerSecond()));
    }

    private void takeMainBattery(SysStatus message) {
        // Without a battery monitor ArduPilot sends 0 V, and older versions 100 %.
        boolean measured = message.batteryMillivolts() != 0;
        set(Reading.BATTERY_VOLTS, when(measured, unless(UNKNOWN_16, message.batteryMillivolts()) / 1e3));
        set(Reading.BATTERY_AMPS, when(measured, unless(-1, message.batteryCentiamps()) / 100));
        set(Reading.BATTERY_PERCENT, when(measured && message.batteryPercent() >= 0, message.batteryPercent()));
    }

    private void takeBattery(BatteryStatus message) {
        int id = message.batteryId();
        if (id >= VehicleReadings.BATTERIES) {
            return;
        }
        boolean perCell = message.lowCellMillivolts(0) <= MAX_CELL_MILLIVOLTS;
        double totalVolts = 0;
        for (int cell = 0; cell < VehicleReadings.CELLS; cell++) {
            double millivolts = cell < LOW_CELLS
                    ? unless(UNKNOWN_16, message.lowCellMillivolts(cell))
                    : unless(0, message.highCellMillivolts(cell - LOW_CELLS));
            totalVolts += Double.isNaN(millivolts) ? 0 : millivolts / 1e3;
            setPack(id, VehicleReadings.PACK_FIRST_CELL + cell, when(perCell, millivolts / 1e3));
        }
        setPack(id, VehicleReadings.PACK_VOLTS, when(totalVolts > 0, totalVolts));
        setPack(id, VehicleReadings.PACK_AMPS, unless(-1, message.centiamps()) / 100);
        setPack(id, VehicleReadings.PACK_CELSIUS, unless(Short.MAX_VALUE, message.temperatureCentidegrees()) / 100);
        setPack(id, VehicleReadings.PACK_PERCENT, when(message.percent() >= 0, message.percent()));
    }

    private void takeServos(ServoOutputRaw message) {
        for (int servo = 0; message.port() == 0 && servo < VehicleReadings.SERVOS; servo++) {
            int micros = servo < LOW_SERVOS ? message.lowMicros(servo) : message.highMicros(servo - LOW_SERVOS);
            readings.set(VehicleReadings.servoSlot(servo), when(micros != 0 && micros != UNKNOWN_16, micros), nowNanos);
        }
    }

    private void takeHud(VfrHud message) {
        set(Reading.AIRSPEED_METRES_PER_SECOND, when(status.hasWings(), message.airspeedMetresPerSecond()));
        set(Reading.THROTTLE_PERCENT, when(message.throttlePercent() <= 100, message.throttlePercent()));
    }

    private void takeWind(Wind message) {
        set(Reading.WIND_METRES_PER_SECOND, message.metresPerSecond());
        set(Reading.WIND_FROM_DEGREES, compass(message.fromDegrees()));
    }

    private void takeWindVector(WindCov message) {
        double north = message.northMetresPerSecond();
        double east = message.eastMetresPerSecond();
        set(Reading.WIND_METRES_PER_SECOND, Math.sqrt(north * north + east * east));
        set(Reading.WIND_FROM_DEGREES, Wgs84.courseDegrees(-north, -east));
    }

    private void takeMission(MissionCurrent message) {
        boolean hasMission = message.items() != UNKNOWN_16;
        set(Reading.MISSION_ITEM, when(hasMission, message.item()));
        set(Reading.MISSION_ITEMS, when(hasMission, unless(0, message.items())));
    }

    private void set(Reading reading, double value) {
        readings.set(VehicleReadings.slot(reading), value, nowNanos);
    }

    private void setPack(int id, int field, double value) {
        readings.set(VehicleReadings.packSlot(id, field), value, nowNanos);
    }

    private static double unless(long unknownMark, long value) {
        return when(value != unknownMark, (double) value);
    }

    private static double when(boolean known, double value) {
        return known ? value : Double.NaN;
    }

    private static double compass(double degrees) {
        return Wgs84.wrapDegrees(degrees - 180) + 180;
    }
}
