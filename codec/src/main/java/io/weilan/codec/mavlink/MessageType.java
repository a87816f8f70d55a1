package io.weilan.codec.mavlink;

import org.jspecify.annotations.Nullable;

/** The MAVLink messages that Weilan knows. Immutable; any thread; allocates nothing. */
public enum MessageType {
    HEARTBEAT(0, 50, 9, 9),
    SYS_STATUS(1, 124, 31, 31),
    SYSTEM_TIME(2, 137, 12, 12),
    GPS_RAW_INT(24, 24, 30, 52),
    ATTITUDE(30, 39, 28, 28),
    LOCAL_POSITION_NED(32, 185, 28, 28),
    GLOBAL_POSITION_INT(33, 104, 28, 28),
    SERVO_OUTPUT_RAW(36, 222, 21, 37),
    MISSION_CURRENT(42, 28, 2, 10),
    REQUEST_DATA_STREAM(66, 148, 6, 6),
    VFR_HUD(74, 20, 20, 20),
    COMMAND_INT(75, 158, 35, 35),
    COMMAND_LONG(76, 152, 33, 33),
    COMMAND_ACK(77, 143, 3, 10),
    HIL_ACTUATOR_CONTROLS(93, 47, 81, 81),
    HIL_SENSOR(107, 108, 64, 65),
    HIL_GPS(113, 124, 36, 39),
    GPS2_RAW(124, 87, 35, 57),
    DISTANCE_SENSOR(132, 85, 14, 39),
    TERRAIN_REPORT(136, 1, 22, 22),
    ALTITUDE(141, 47, 32, 32),
    BATTERY_STATUS(147, 154, 36, 54),
    WIND(168, 1, 12, 12),
    EKF_STATUS_REPORT(193, 71, 22, 26),
    ESTIMATOR_STATUS(230, 163, 42, 42),
    WIND_COV(231, 105, 40, 40),
    HOME_POSITION(242, 104, 52, 60),
    EXTENDED_SYS_STATE(245, 130, 2, 2),
    STATUSTEXT(253, 83, 51, 54),
    PARAM_REQUEST_READ(20, 214, 20, 20),
    PARAM_VALUE(22, 220, 25, 25),
    MISSION_REQUEST(40, 230, 4, 5),
    MISSION_REQUEST_LIST(43, 132, 2, 3),
    MISSION_COUNT(44, 221, 4, 5),
    MISSION_ACK(47, 153, 3, 4),
    MISSION_REQUEST_INT(51, 196, 4, 5),
    RC_CHANNELS(65, 118, 42, 42),
    MISSION_ITEM_INT(73, 38, 37, 38),
    POSITION_TARGET_LOCAL_NED(85, 140, 51, 51),
    POSITION_TARGET_GLOBAL_INT(87, 150, 51, 51),
    NAMED_VALUE_INT(252, 44, 18, 18);

    private static final @Nullable MessageType[] BY_ID = new MessageType[256];

    static {
        for (MessageType type : values()) {
            BY_ID[type.id] = type;
        }
    }

    private final int id;

    /** A digest of the message's definition, which ends its checksum. */
    final int crcExtra;

    /** Without the extension fields, which MAVLink 1 cannot carry. */
    final int version1Length;

    /** Up to the last field that Weilan knows. */
    final int length;

    MessageType(int id, int crcExtra, int version1Length, int length) {
        this.id = id;
        this.crcExtra = crcExtra;
        this.version1Length = version1Length;
        this.length = length;
    }

    public int id() {
        return id;
    }

    static @Nullable MessageType of(int id) {
        return id < BY_ID.length ? BY_ID[id] : null;
    }
}
