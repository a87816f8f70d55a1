package io.weilan.codec.autotest;

/** A number in the reports of B.5; see {@link TestValues}. Immutable; any thread; allocates nothing. */
public enum Quantity {
    WIND_METRES_PER_SECOND,
    /** Where the wind comes from, clockwise from true north. */
    WIND_FROM_DEGREES,
    /** How far along its route the aircraft is. */
    ROUTE_METRES,
    GPS_LAT_DEGREES,
    GPS_LON_DEGREES,
    /** Above mean sea level. */
    GPS_ALTITUDE_METRES,
    /** The dilution of precision times 100, as MAVLink's {@code eph}. */
    GPS_HORIZONTAL_DILUTION_E2,
    GPS_VERTICAL_DILUTION_E2,
    GPS_SPEED_METRES_PER_SECOND,
    GPS_COURSE_DEGREES,
    /** 0 and 1 none, 2 plan only, 3 with height, 4 differential, 5 RTK. */
    GPS_FIX_TYPE,
    GPS_SATELLITES,
    /** From the local origin, as are the next two. */
    NORTH_METRES,
    EAST_METRES,
    UP_METRES,
    NORTH_METRES_PER_SECOND,
    EAST_METRES_PER_SECOND,
    UP_METRES_PER_SECOND,
    /** By the barometer alone, above the take-off point. */
    PRESSURE_HEIGHT_METRES,
    /** By a range finder that points down. */
    RANGE_BELOW_METRES,
    /** The height by which the aircraft lands. */
    LANDING_HEIGHT_METRES,
    /** The estimator's, above the take-off point. */
    HEIGHT_METRES,
    /** The estimator's, above mean sea level. */
    ALTITUDE_METRES,
    /** As the flight controller sees its battery, as are the next two. */
    BATTERY_VOLTS,
    BATTERY_AMPS,
    /** From 0 to 1. */
    BATTERY_REMAINING,
    /** Positive to the right. */
    ROLL_DEGREES,
    /** Positive nose up. */
    PITCH_DEGREES,
    /** Clockwise from true north. */
    YAW_DEGREES,
    ROLL_DEGREES_PER_SECOND,
    PITCH_DEGREES_PER_SECOND,
    YAW_DEGREES_PER_SECOND,
    /** From 0 to 1. */
    THROTTLE,
    PITCH_CONTROL,
    ROLL_CONTROL,
    YAW_CONTROL,
    /** The most throttle that the flight controller allows, from 0 to 1. */
    THROTTLE_LIMIT
}
