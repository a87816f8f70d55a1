package io.weilan.codec.route;

/** What kind of aircraft flies a mission, which decides how it takes off, waits and lands. */
enum Airframe {
    /** Goes straight up and down, and waits in a hover. */
    ROTOR,
    /** As {@link #ROTOR}, but ArduPilot's ignores the position in a take-off command. */
    ARDUPILOT_ROTOR,
    /** Climbs and lands along a slope, and waits in a circle. */
    WING,
    /** Goes straight up and down, and waits in a circle if the mission gives a radius. */
    EITHER;

    boolean hovers() {
        return this == ROTOR || this == ARDUPILOT_ROTOR;
    }
}
