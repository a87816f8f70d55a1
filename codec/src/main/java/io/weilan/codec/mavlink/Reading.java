package io.weilan.codec.mavlink;

/**
 * A value that an autopilot reports beside its position; see {@link VehicleReadings}. Immutable; any thread; allocates
 * nothing.
 */
public enum Reading {
    GPS_LAT_DEGREES,
    GPS_LON_DEGREES,
    /** Above mean sea level. */
    GPS_ALTITUDE_METRES,
    /** The dilution of precision times 100, which is MAVLink's {@code eph}. */
    GPS_HORIZONTAL_DILUTION_E2,
    /** MAVLink's {@code epv}. */
    GPS_VERTICAL_DILUTION_E2,
    GPS_SPEED_METRES_PER_SECOND,
    GPS_COURSE_DEGREES,
    /** 0 and 1 none, 2 plan only, 3 with height, 4 differential, 5 and 6 RTK. */
    GPS_FIX_TYPE,
    GPS_SATELLITES,
    GPS_HORIZONTAL_ACCURACY_METRES,
    GPS_VERTICAL_ACCURACY_METRES,
    /** From the estimator's origin, as are the next two. */
    LOCAL_NORTH_METRES,
    LOCAL_EAST_METRES,
    LOCAL_UP_METRES,
    LOCAL_NORTH_METRES_PER_SECOND,
    LOCAL_EAST_METRES_PER_SECOND,
    LOCAL_UP_METRES_PER_SECOND,
    /** From a range finder that points down, while it is in range. */
    RANGE_BELOW_METRES,
    /** Positive to the right. */
    ROLL_DEGREES,
    /** Positive nose up. */
    PITCH_DEGREES,
    /** Clockwise from true north, from 0 up to 360. */
    YAW_DEGREES,
    ROLL_DEGREES_PER_SECOND,
    PITCH_DEGREES_PER_SECOND,
    YAW_DEGREES_PER_SECOND,
    /** Of the main battery, as are the next two. */
    BATTERY_VOLTS,
    BATTERY_AMPS,
    BATTERY_PERCENT,
    /** Of a winged aircraft only: a copter puts its ground speed in this field. */
    AIRSPEED_METRES_PER_SECOND,
    THROTTLE_PERCENT,
    WIND_METRES_PER_SECOND,
    /** Where the wind comes from, from 0 up to 360. */
    WIND_FROM_DEGREES,
    /** The number of the mission item being flown to. */
    MISSION_ITEM,
    /** How many items the mission has; older autopilots do not say. */
    MISSION_ITEMS
}
