package io.weilan.standin.autopilot;

import io.dronefleet.mavlink.common.MavParamType;
import io.dronefleet.mavlink.common.ParamValue;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stand-in's parameters, which it really flies by. A copter's have the names that ArduCopter used up to 4.6. */
public final class Parameters {
    private static final double GRAVITY = 9.81;

    private final Map<String, Double> values = new HashMap<>();

    Parameters(Airframe airframe) {
        set(
                switch (airframe) {
                    case ARDUCOPTER ->
                        "ANGLE_MAX=3000 PSC_JERK_XY=5 RTL_ALT=1500 RTL_CLIMB_MIN=0 RTL_ALT_TYPE=0 WPNAV_SPEED=1000"
                                + " FENCE_ENABLE=0 FENCE_TYPE=7 FENCE_ACTION=1 AVOID_ENABLE=3 OA_TYPE=0";
                    case ARDUPLANE -> "WP_LOITER_RAD=60 ROLL_LIMIT_DEG=45 RTL_ALTITUDE=-1 AIRSPEED_CRUISE=20";
                    case QUADPLANE ->
                        "WP_LOITER_RAD=60 ROLL_LIMIT_DEG=45 RTL_ALTITUDE=-1 Q_ANGLE_MAX=3000 Q_GUIDED_MODE=0";
                    case PX4 -> "MPC_ACC_HOR=3 MPC_JERK_AUTO=4 RTL_RETURN_ALT=30 MPC_XY_CRUISE=10 GF_ACTION=2";
                });
    }

    /** Takes NAME=VALUE, with spaces between them. The value NaN removes a name. */
    public void set(String assignments) {
        for (String pair : assignments.split(" ", -1)) {
            values.put(pair.substring(0, pair.indexOf('=')), Double.valueOf(pair.substring(pair.indexOf('=') + 1)));
        }
        values.values().removeIf(value -> value.isNaN());
    }

    double get(String name, double otherwise) {
        return values.getOrDefault(name, otherwise);
    }

    double acceleration() {
        double leanDegrees = get("ATC_ANGLE_MAX", get("ANGLE_MAX", 3000) / 100);
        return get("MPC_ACC_HOR", GRAVITY * Math.tan(Math.toRadians(leanDegrees)));
    }

    double jerk() {
        return get("MPC_JERK_AUTO", get("PSC_NE_JERK", get("PSC_JERK_XY", 5)));
    }

    double returnHeightMetres() {
        return get("RTL_RETURN_ALT", get("RTL_ALT_M", get("RTL_ALT", 0) / 100));
    }

    /** Null for a name that it does not have, of which an autopilot says nothing. */
    @Nullable
    ParamValue report(String name) {
        Double value = values.get(name);
        if (value == null) {
            return null;
        }
        boolean bits = name.equals("GF_ACTION");
        return ParamValue.builder()
                .paramId(name)
                .paramValue(bits ? Float.intBitsToFloat(value.intValue()) : value.floatValue())
                .paramType(bits ? MavParamType.MAV_PARAM_TYPE_INT32 : MavParamType.MAV_PARAM_TYPE_REAL32)
                .build();
    }
}
