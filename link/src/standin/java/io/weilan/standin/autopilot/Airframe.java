package io.weilan.standin.autopilot;

import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavType;

/** The kinds of aircraft that the stand-in plays, each with its firmware's mode numbers. */
public enum Airframe {
    ARDUCOPTER(MavType.MAV_TYPE_QUADROTOR, 5, 3, 17, 6, 9, 4),
    ARDUPLANE(MavType.MAV_TYPE_FIXED_WING, 5, 10, 12, 11, -1, 15),
    QUADPLANE(MavType.MAV_TYPE_FIXED_WING, 5, 10, 12, 11, 20, 15),
    PX4(MavType.MAV_TYPE_QUADROTOR, 0x0003_0000, 0x0404_0000, 0x0304_0000, 0x0504_0000, 0x0604_0000, 0x0304_0000);

    /** A mode in which the pilot's sticks fly. */
    public final long manual;

    public final long mission;
    public final long hold;
    public final long home;
    /** -1 for a plane, which lands only as part of its mission. */
    public final long land;

    public final long guided;
    final MavType type;

    Airframe(MavType type, long manual, long mission, long hold, long home, long land, long guided) {
        this.type = type;
        this.manual = manual;
        this.mission = mission;
        this.hold = hold;
        this.home = home;
        this.land = land;
        this.guided = guided;
    }

    MavAutopilot autopilot() {
        return this == PX4 ? MavAutopilot.MAV_AUTOPILOT_PX4 : MavAutopilot.MAV_AUTOPILOT_ARDUPILOTMEGA;
    }

    boolean hasWings() {
        return type == MavType.MAV_TYPE_FIXED_WING;
    }

    boolean knows(long mode) {
        return mode == manual || mode == mission || mode == hold || mode == home || mode == land || mode == guided;
    }
}
