package io.weilan.codec.autotest.wire;

import io.weilan.codec.autotest.Battery;
import io.weilan.codec.autotest.Quantity;
import io.weilan.codec.autotest.TestValues;
import io.weilan.codec.mavlink.Reading;
import io.weilan.codec.mavlink.VehicleReadings;
import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.core.Telemetry;
import io.weilan.core.Wgs84;
import org.jspecify.annotations.Nullable;

/**
 * Finds each value of the reports. It asks the integrator first, then the autopilot, then the aircraft's state, and
 * otherwise gives NaN. It belongs to one thread and allocates nothing.
 */
public final class ReportSources {
    /** Below this speed the course is too noisy to report. */
    private static final double MOVING_METRES_PER_SECOND = 0.1;

    private static final int FIX_RTK = 5;
    private static final int MAVLINK_FIX_RTK_FIXED = 6;

    final TestValues values;
    private @Nullable VehicleReadings readings;
    private AircraftState state = new AircraftState();
    private double routeMetres = Double.NaN;
    private boolean onBranch;

    public ReportSources(TestValues values) {
        this.values = values;
    }

    /** For the reports that follow. */
    public void use(@Nullable VehicleReadings newReadings, AircraftState newState, double metres, boolean branch) {
        readings = newReadings;
        state = newState;
        routeMetres = metres;
        onBranch = branch;
    }

    double get(Quantity quantity) {
        return or(values.get(quantity), or(fromAutopilot(quantity), fromState(quantity)));
    }

    double actuatorMicros(int actuator) {
        return or(values.actuatorMicros(actuator), readings == null ? Double.NaN : readings.servoMicros(actuator));
    }

    double battery(int index, Battery.Value which) {
        double read = readings == null
                ? Double.NaN
                : switch (which) {
                    case VOLTS -> readings.batteryVolts(index);
                    case AMPS -> readings.batteryAmps(index);
                    case CELSIUS -> readings.batteryCelsius(index);
                    case REMAINING -> readings.batteryPercent(index) / 100;
                    case CYCLES -> Double.NaN;
                };
        return or(values.battery(index).get(which), read);
    }

    double cellVolts(int index, int cell) {
        double read = readings == null || cell >= VehicleReadings.CELLS ? Double.NaN : readings.cellVolts(index, cell);
        return or(values.battery(index).cellVolts(cell), read);
    }

    Flag emergency() {
        FlightMode mode = state.telemetry().mode();
        Flag supplied = values.emergency();
        if (supplied != Flag.UNKNOWN) {
            return supplied;
        }
        if (onBranch || mode == FlightMode.MAYDAY) {
            return Flag.YES;
        }
        return mode == FlightMode.UNKNOWN ? Flag.UNKNOWN : Flag.NO;
    }

    TestValues.Phase phase() {
        TestValues.Phase supplied = values.phase();
        if (supplied != TestValues.Phase.UNKNOWN) {
            return supplied;
        }
        return switch (state.telemetry().mode()) {
            case TAKE_OFF -> TestValues.Phase.TAKE_OFF;
            case MISSION, RETURN -> TestValues.Phase.CRUISE;
            case LAND -> TestValues.Phase.LANDING;
            default -> TestValues.Phase.UNKNOWN;
        };
    }

    private double fromAutopilot(Quantity quantity) {
        return switch (quantity) {
            case WIND_METRES_PER_SECOND -> read(Reading.WIND_METRES_PER_SECOND);
            case WIND_FROM_DEGREES -> read(Reading.WIND_FROM_DEGREES);
            case GPS_LAT_DEGREES -> read(Reading.GPS_LAT_DEGREES);
            case GPS_LON_DEGREES -> read(Reading.GPS_LON_DEGREES);
            case GPS_ALTITUDE_METRES -> read(Reading.GPS_ALTITUDE_METRES);
            case GPS_HORIZONTAL_DILUTION_E2 -> read(Reading.GPS_HORIZONTAL_DILUTION_E2);
            case GPS_VERTICAL_DILUTION_E2 -> read(Reading.GPS_VERTICAL_DILUTION_E2);
            case GPS_SPEED_METRES_PER_SECOND -> read(Reading.GPS_SPEED_METRES_PER_SECOND);
            case GPS_COURSE_DEGREES -> read(Reading.GPS_COURSE_DEGREES);
            case GPS_FIX_TYPE -> fixType(read(Reading.GPS_FIX_TYPE));
            case GPS_SATELLITES -> read(Reading.GPS_SATELLITES);
            case NORTH_METRES -> read(Reading.LOCAL_NORTH_METRES);
            case EAST_METRES -> read(Reading.LOCAL_EAST_METRES);
            case UP_METRES -> read(Reading.LOCAL_UP_METRES);
            case NORTH_METRES_PER_SECOND -> read(Reading.LOCAL_NORTH_METRES_PER_SECOND);
            case EAST_METRES_PER_SECOND -> read(Reading.LOCAL_EAST_METRES_PER_SECOND);
            case UP_METRES_PER_SECOND -> read(Reading.LOCAL_UP_METRES_PER_SECOND);
            case RANGE_BELOW_METRES -> read(Reading.RANGE_BELOW_METRES);
            case BATTERY_VOLTS -> read(Reading.BATTERY_VOLTS);
            case BATTERY_AMPS -> read(Reading.BATTERY_AMPS);
            case BATTERY_REMAINING -> read(Reading.BATTERY_PERCENT) / 100;
            case ROLL_DEGREES -> read(Reading.ROLL_DEGREES);
            case PITCH_DEGREES -> read(Reading.PITCH_DEGREES);
            case YAW_DEGREES -> read(Reading.YAW_DEGREES);
            case ROLL_DEGREES_PER_SECOND -> read(Reading.ROLL_DEGREES_PER_SECOND);
            case PITCH_DEGREES_PER_SECOND -> read(Reading.PITCH_DEGREES_PER_SECOND);
            case YAW_DEGREES_PER_SECOND -> read(Reading.YAW_DEGREES_PER_SECOND);
            case THROTTLE -> read(Reading.THROTTLE_PERCENT) / 100;
            default -> Double.NaN;
        };
    }

    private double fromState(Quantity quantity) {
        Telemetry telemetry = state.telemetry();
        return switch (quantity) {
            case HEIGHT_METRES -> state.heightMetres();
            case ALTITUDE_METRES -> state.altitudeMetres();
            case BATTERY_VOLTS -> telemetry.batteryVolts();
            case BATTERY_REMAINING -> telemetry.batteryPercent() / 100;
            case ROLL_DEGREES -> telemetry.rollDegrees();
            case PITCH_DEGREES -> telemetry.pitchDegrees();
            case YAW_DEGREES -> telemetry.headingDegrees();
            default -> state.hasPosition() ? fromPosition(quantity) : Double.NaN;
        };
    }

    private double fromPosition(Quantity quantity) {
        return switch (quantity) {
            case ROUTE_METRES -> routeMetres;
            case NORTH_METRES_PER_SECOND -> state.northMetresPerSecond();
            case EAST_METRES_PER_SECOND -> state.eastMetresPerSecond();
            case UP_METRES_PER_SECOND -> state.upMetresPerSecond();
            // The state fills in only when no receiver reports. It must not hide a receiver's lost fix.
            default -> Double.isNaN(read(Reading.GPS_FIX_TYPE)) ? inPlaceOfReceiver(quantity) : Double.NaN;
        };
    }

    private double inPlaceOfReceiver(Quantity quantity) {
        return switch (quantity) {
            case GPS_LAT_DEGREES -> state.latDegrees();
            case GPS_LON_DEGREES -> state.lonDegrees();
            case GPS_ALTITUDE_METRES -> state.altitudeMetres();
            case GPS_SPEED_METRES_PER_SECOND -> state.groundSpeedMetresPerSecond();
            case GPS_COURSE_DEGREES ->
                state.groundSpeedMetresPerSecond() >= MOVING_METRES_PER_SECOND
                        ? Wgs84.courseDegrees(state.northMetresPerSecond(), state.eastMetresPerSecond())
                        : Double.NaN;
            default -> Double.NaN;
        };
    }

    private double read(Reading reading) {
        return readings == null ? Double.NaN : readings.get(reading);
    }

    /** Table B.13 has one code for both kinds of RTK, and none for MAVLink's later ones. */
    private static double fixType(double mavlink) {
        return mavlink > MAVLINK_FIX_RTK_FIXED ? Double.NaN : Math.min(mavlink, FIX_RTK);
    }

    private static double or(double first, double second) {
        return Double.isFinite(first) ? first : second;
    }
}
