package io.weilan.codec.mavlink;

import io.weilan.core.FlightMode;

/** Translates each firmware's mode numbers into the modes of MH/T 2011 table 17. */
final class FlightModes {
    private FlightModes() {}

    static FlightMode of(Firmware firmware, long customMode) {
        int mode = (int) customMode;
        return switch (firmware) {
            case ARDUCOPTER -> copter(mode);
            case ARDUPLANE -> plane(mode);
            case PX4 -> px4((mode >>> 16) & 0xFF, mode >>> 24);
            case OTHER -> FlightMode.UNKNOWN;
        };
    }

    private static FlightMode copter(int mode) {
        return switch (mode) {
            // The sticks fly these, LOITER (5) and POSHOLD (16) included.
            case 0, 1, 2, 5, 11, 13, 14, 15, 16, 22, 24, 25, 28 -> FlightMode.MANUAL;
            case 3 -> FlightMode.MISSION;
            case 4, 19, 20 -> FlightMode.OFFBOARD; // GUIDED, AVOID_ADSB, GUIDED_NOGPS
            case 7, 17 -> FlightMode.HOLD; // CIRCLE, BRAKE
            case 6, 21, 27 -> FlightMode.RETURN; // RTL, SMART_RTL, AUTO_RTL
            case 9 -> FlightMode.LAND;
            case 18 -> FlightMode.TAKE_OFF; // THROW
            case 23 -> FlightMode.FOLLOW_ME;
            case 26 -> FlightMode.MAYDAY; // AUTOROTATE
            default -> FlightMode.UNKNOWN;
        };
    }

    private static FlightMode plane(int mode) {
        return switch (mode) {
            case 0, 2, 3, 4, 5, 6, 7, 8, 17, 18, 19, 22, 23 -> FlightMode.MANUAL;
            case 1, 12, 24 -> FlightMode.HOLD; // CIRCLE, LOITER, THERMAL
            case 10 -> FlightMode.MISSION;
            case 11, 21 -> FlightMode.RETURN; // RTL, QRTL
            case 13 -> FlightMode.TAKE_OFF;
            case 14, 15 -> FlightMode.OFFBOARD; // AVOID_ADSB, GUIDED
            case 20, 25, 26 -> FlightMode.LAND; // QLAND, LOITER_ALT_QLAND, AUTOLAND
            default -> FlightMode.UNKNOWN;
        };
    }

    private static FlightMode px4(int main, int sub) {
        return switch (main) {
            case 1, 2, 3, 5, 7, 8, 11 -> FlightMode.MANUAL;
            case 4 -> px4Automatic(sub);
            case 6 -> FlightMode.OFFBOARD;
            case 10 -> FlightMode.MAYDAY; // termination
            default -> FlightMode.UNKNOWN;
        };
    }

    private static FlightMode px4Automatic(int sub) {
        return switch (sub) {
            case 1 -> FlightMode.READY;
            case 2, 10 -> FlightMode.TAKE_OFF;
            case 3 -> FlightMode.HOLD;
            case 4 -> FlightMode.MISSION;
            case 5 -> FlightMode.RETURN;
            case 6, 9 -> FlightMode.LAND;
            case 8 -> FlightMode.FOLLOW_ME;
            case 11, 12, 13, 14, 15, 16, 17, 18 -> FlightMode.OFFBOARD; // modes that a companion computer registers
            default -> FlightMode.UNKNOWN;
        };
    }
}
