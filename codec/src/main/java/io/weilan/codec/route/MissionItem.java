package io.weilan.codec.route;

import io.weilan.core.Position;
import java.util.List;

/**
 * One MAVLink mission command.
 *
 * @param number the number by which a jump refers to it
 * @param params all seven; NaN where the file has none
 */
record MissionItem(int number, int frame, int command, List<Double> params) {
    static final int PARAMS = 7;

    static final int WAYPOINT = 16;
    static final int LOITER_UNLIMITED = 17;
    static final int LOITER_TURNS = 18;
    static final int LOITER_TIME = 19;
    static final int RETURN_TO_LAUNCH = 20;
    static final int LAND = 21;
    static final int TAKE_OFF = 22;
    static final int LOITER_TO_ALTITUDE = 31;
    static final int REGION_OF_INTEREST = 80;
    static final int SPLINE_WAYPOINT = 82;
    static final int VTOL_TAKE_OFF = 84;
    static final int VTOL_LAND = 85;
    static final int DELAY = 93;
    static final int PLACE_PAYLOAD = 94;
    static final int LAST_NAVIGATION = 95;
    static final int JUMP = 177;
    static final int CHANGE_SPEED = 178;
    static final int SET_HOME = 179;
    static final int REPOSITION = 192;
    static final int TAG = 600;
    static final int JUMP_TO_TAG = 601;
    static final int RALLY_POINT = 5100;

    static final int FRAME_SEA_LEVEL = 0;
    static final int FRAME_RELATIVE = 3;

    String name() {
        return "item " + number;
    }

    /** Counted from 1, as MAVLink does; 0 where the file has none. */
    double param(int which) {
        double value = params.get(which - 1);
        return Double.isNaN(value) ? 0 : value;
    }

    /** Autopilots read 0, 0 as "where the aircraft is". */
    boolean hasPosition() {
        return param(5) != 0 || param(6) != 0;
    }

    Position position() {
        return Position.ofDegrees(params.get(4), params.get(5));
    }

    double altitudeMetres() {
        return params.get(6);
    }

    boolean isAboveSeaLevel() {
        return frame == FRAME_SEA_LEVEL || frame == 5;
    }

    boolean isAboveHome() {
        return frame == FRAME_RELATIVE || frame == 6;
    }

    boolean isAboveTerrain() {
        return frame == 10 || frame == 11;
    }
}
