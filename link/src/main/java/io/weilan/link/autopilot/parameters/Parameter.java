package io.weilan.link.autopilot.parameters;

import static io.weilan.codec.mavlink.Firmware.ARDUCOPTER;
import static io.weilan.codec.mavlink.Firmware.ARDUPLANE;
import static io.weilan.codec.mavlink.Firmware.PX4;

import io.weilan.codec.mavlink.Firmware;
import java.util.List;

/** A value that Weilan reads from an autopilot, with its names in each firmware, old and new. */
public enum Parameter {
    LEAN_DEGREES(
            centi(ARDUCOPTER, "ANGLE_MAX"),
            name(ARDUCOPTER, "ATC_ANGLE_MAX"),
            centi(ARDUPLANE, "Q_ANGLE_MAX"),
            name(ARDUPLANE, "Q_A_ANGLE_MAX")),
    /** When above 0, it limits the lean in the modes that hold a position. */
    POSITION_LEAN_DEGREES(name(ARDUCOPTER, "PSC_ANGLE_MAX"), name(ARDUPLANE, "Q_P_ANGLE_MAX")),
    ACCELERATION_METRES_PER_SECOND_SQUARED(name(PX4, "MPC_ACC_HOR")),
    JERK_METRES_PER_SECOND_CUBED(
            name(ARDUCOPTER, "PSC_JERK_XY"),
            name(ARDUCOPTER, "PSC_JERK_NE"),
            name(ARDUCOPTER, "PSC_NE_JERK"),
            name(PX4, "MPC_JERK_AUTO")),
    LOITER_RADIUS_METRES(name(ARDUPLANE, "WP_LOITER_RAD"), name(PX4, "NAV_LOITER_RAD")),
    BANK_DEGREES(centi(ARDUPLANE, "LIM_ROLL_CD"), name(ARDUPLANE, "ROLL_LIMIT_DEG"), name(PX4, "FW_R_LIM")),
    /** Below 0, a plane keeps its height. */
    RETURN_HEIGHT_METRES(
            centi(ARDUCOPTER, "RTL_ALT"),
            name(ARDUCOPTER, "RTL_ALT_M"),
            centi(ARDUPLANE, "ALT_HOLD_RTL"),
            name(ARDUPLANE, "RTL_ALTITUDE"),
            name(PX4, "RTL_RETURN_ALT")),
    RETURN_CLIMB_METRES(
            centi(ARDUCOPTER, "RTL_CLIMB_MIN"), name(ARDUCOPTER, "RTL_CLIMB_MIN_M"), name(ARDUPLANE, "RTL_CLIMB_MIN")),
    /** Above 0, the return height is above the terrain. */
    RETURN_HEIGHT_TYPE(name(ARDUCOPTER, "RTL_ALT_TYPE")),
    /** At 0, the cruise speed is used. */
    RETURN_METRES_PER_SECOND(centi(ARDUCOPTER, "RTL_SPEED"), name(ARDUCOPTER, "RTL_SPEED_MS")),
    CRUISE_METRES_PER_SECOND(centi(ARDUCOPTER, "WPNAV_SPEED"), name(ARDUCOPTER, "WP_SPD"), name(PX4, "MPC_XY_CRUISE")),
    AIRSPEED_METRES_PER_SECOND(
            centi(ARDUPLANE, "TRIM_ARSPD_CM"), name(ARDUPLANE, "AIRSPEED_CRUISE"), name(PX4, "FW_AIRSPD_TRIM")),
    CLIMB_METRES_PER_SECOND(
            centi(ARDUCOPTER, "WPNAV_SPEED_UP"), name(ARDUCOPTER, "WP_SPD_UP"), name(PX4, "MPC_Z_V_AUTO_UP")),
    /** Above 0, a QuadPlane hovers in GUIDED. */
    GUIDED_HOVERS(name(ARDUPLANE, "Q_GUIDED_MODE")),
    FENCE_ENABLE(name(ARDUCOPTER, "FENCE_ENABLE"), name(ARDUPLANE, "FENCE_ENABLE")),
    FENCE_TYPE(name(ARDUCOPTER, "FENCE_TYPE"), name(ARDUPLANE, "FENCE_TYPE")),
    FENCE_ACTION(name(ARDUCOPTER, "FENCE_ACTION"), name(ARDUPLANE, "FENCE_ACTION"), name(PX4, "GF_ACTION")),
    FENCE_CARD_KILOBYTES(name(ARDUCOPTER, "BRD_SD_FENCE"), name(ARDUPLANE, "BRD_SD_FENCE")),
    AVOID_ENABLE(name(ARDUCOPTER, "AVOID_ENABLE")),
    PATH_PLANNER(name(ARDUCOPTER, "OA_TYPE"));

    /** The factor turns the autopilot's value into the unit in the constant's name. */
    record Name(Firmware firmware, String text, double factor) {}

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Name> names;

    Parameter(Name... names) {
        this.names = List.of(names);
    }

    private static Name name(Firmware firmware, String text) {
        return new Name(firmware, text, 1);
    }

    private static Name centi(Firmware firmware, String text) {
        return new Name(firmware, text, 0.01);
    }
}
