package io.weilan.link.autopilot.parameters;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.Reading;
import io.weilan.codec.mavlink.VehicleReadings;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.Performance;

/**
 * Works out how the aircraft stops and returns. The figures are on the safe side of the stops that were flown in the
 * simulators; docs/autopilots.md compares them. For the control thread; it allocates nothing.
 */
public final class PerformanceModel {
    private static final double GRAVITY_METRES_PER_SECOND_SQUARED = 9.81;
    /** What ArduCopter's BRAKE asks for. It is no parameter. */
    private static final double BRAKE_METRES_PER_SECOND_SQUARED = 7.5;
    /** The rest of the lean is left for a tail wind and for the controller's lag. */
    private static final double USABLE_LEAN = 0.6;

    private static final double USABLE_PX4_ACCELERATION = 0.8;
    /** From a position to the start of the braking: the stream, the command, and one repeat of it. */
    private static final double COMMAND_SECONDS = 0.5;
    /** A QuadPlane's wing makes it slower to lean than its parameters say. */
    private static final double QUADPLANE_JERK_METRES_PER_SECOND_CUBED = 2;
    /** A plane needs time to roll, so over a whole turn it banks no more than this. */
    private static final double USUAL_BANK_DEGREES = 30;

    private static final double UNKNOWN_LOITER_METRES = 80;

    private final ParameterReader parameters;
    private final VehicleStatus status;
    private final VehicleReadings readings;
    private final Performance performance = new Performance();

    public PerformanceModel(ParameterReader parameters, VehicleTracker vehicle) {
        this.parameters = parameters;
        status = vehicle.status();
        readings = vehicle.readings();
    }

    /**
     * Always the same object.
     *
     * @param lagMetresPerSecond how much slower the aircraft is than the speed that the autopilot asks of it
     */
    public Performance now(double lagMetresPerSecond) {
        boolean onWings = status.hasWings() && !status.isVtolHovering();
        if (onWings) {
            performance.braking(Double.NaN).reaction(Double.NaN).turnRadius(turnRadiusMetres());
        } else {
            hoveringStop(lagMetresPerSecond);
        }
        double returnSpeed = parameters.get(Parameter.RETURN_METRES_PER_SECOND);
        double cruise = parameters.get(
                status.hasWings() ? Parameter.AIRSPEED_METRES_PER_SECOND : Parameter.CRUISE_METRES_PER_SECOND);
        double returnHeight = Math.max(0, parameters.get(Parameter.RETURN_HEIGHT_METRES));
        return performance
                .returnHeight(parameters.get(Parameter.RETURN_HEIGHT_TYPE) > 0 ? Double.NaN : returnHeight)
                .returnClimb(status.firmware() == Firmware.PX4 ? 0 : parameters.get(Parameter.RETURN_CLIMB_METRES))
                .cruise(returnSpeed > 0 ? returnSpeed : cruise)
                .climb(onWings ? Double.NaN : parameters.get(Parameter.CLIMB_METRES_PER_SECOND));
    }

    private void hoveringStop(double lagMetresPerSecond) {
        boolean px4 = status.firmware() == Firmware.PX4;
        double most = px4 ? parameters.get(Parameter.ACCELERATION_METRES_PER_SECOND_SQUARED) : leanAcceleration();
        double jerk = status.firmware() == Firmware.ARDUPLANE
                ? QUADPLANE_JERK_METRES_PER_SECOND_CUBED
                : parameters.get(Parameter.JERK_METRES_PER_SECOND_CUBED);
        // PX4 brakes its setpoint. It must first unwind an acceleration, and in a head wind come down to the real
        // speed.
        double px4Seconds = px4 ? most / jerk + orZero(lagMetresPerSecond) / most : 0;
        performance
                .turnRadius(0)
                .braking(most * (px4 ? USABLE_PX4_ACCELERATION : USABLE_LEAN))
                .reaction(COMMAND_SECONDS + most / jerk + px4Seconds);
    }

    private double leanAcceleration() {
        double degrees = parameters.get(Parameter.LEAN_DEGREES);
        double limit = parameters.get(Parameter.POSITION_LEAN_DEGREES);
        double tangent = Math.tan(Math.toRadians(limit > 0 ? Math.min(limit, degrees) : degrees));
        return Math.min(BRAKE_METRES_PER_SECOND_SQUARED, GRAVITY_METRES_PER_SECOND_SQUARED * tangent);
    }

    /**
     * The loiter's circle, or the circle that the plane really flies downwind, if that is wider. It must not shrink on
     * the upwind side, so it is not taken from the ground speed.
     */
    private double turnRadiusMetres() {
        double airspeed = Math.max(
                orZero(readings.get(Reading.AIRSPEED_METRES_PER_SECOND)),
                orZero(parameters.get(Parameter.AIRSPEED_METRES_PER_SECOND)));
        double speed = airspeed + orZero(readings.get(Reading.WIND_METRES_PER_SECOND));
        double limit = parameters.get(Parameter.BANK_DEGREES);
        double bankDegrees = limit > 0 ? Math.min(limit, USUAL_BANK_DEGREES) : USUAL_BANK_DEGREES;
        double flown = speed * speed / (GRAVITY_METRES_PER_SECOND_SQUARED * Math.tan(Math.toRadians(bankDegrees)));
        double loiter = Math.abs(parameters.get(Parameter.LOITER_RADIUS_METRES));
        return Math.max(loiter > 1 ? loiter : UNKNOWN_LOITER_METRES, flown);
    }

    private static double orZero(double value) {
        return value > 0 ? value : 0;
    }
}
