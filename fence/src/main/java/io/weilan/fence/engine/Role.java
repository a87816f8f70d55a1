package io.weilan.fence.engine;

import io.weilan.core.HeightFrame;
import io.weilan.core.Volume;

/** The bits that say what a part does: one int, so that a search can skip a part after reading one value. */
final class Role {
    static final int RESTRICTS = 1;
    static final int ALLOWS = 1 << 1;
    /** It has windows, or an authorisation that expires. */
    static final int TIMED = 1 << 2;
    /** Shifted by a frame's number: one of its limits is in that frame. */
    static final int USES_FRAME = 1 << 3;

    static final int TAKE_OFF = 0;
    static final int GROUND = 1;
    static final int SEA_LEVEL = 2;

    static final int USES_GROUND = USES_FRAME << GROUND;
    static final int USES_SEA_LEVEL = USES_FRAME << SEA_LEVEL;

    /** It has a floor or a ceiling. */
    static final int LAYERED = 1 << 6;

    private static final int FLOOR_SHIFT = 7;
    private static final int CEILING_SHIFT = 9;
    private static final int GROUP_SHIFT = 11;

    /** The bits that {@link #allowing} sets. */
    static final int GROUP_MASK = ALLOWS | -1 << GROUP_SHIFT;

    private Role() {}

    static int ofHeights(Volume volume) {
        int floor = number(volume.floor().frame());
        int ceiling = number(volume.ceiling().frame());
        int layered = volume.floor().isBounded() || volume.ceiling().isBounded() ? LAYERED : 0;
        return floor << FLOOR_SHIFT | ceiling << CEILING_SHIFT | USES_FRAME << floor | USES_FRAME << ceiling | layered;
    }

    /** Whether it restricts at every height and time. */
    static boolean alwaysRestricts(int role) {
        return (role & (RESTRICTS | TIMED | LAYERED)) == RESTRICTS;
    }

    static int allowing(int group) {
        return ALLOWS | group << GROUP_SHIFT;
    }

    static int floorFrame(int role) {
        return role >> FLOOR_SHIFT & 3;
    }

    static int ceilingFrame(int role) {
        return role >> CEILING_SHIFT & 3;
    }

    private static int number(HeightFrame frame) {
        return switch (frame) {
            case TAKE_OFF -> TAKE_OFF;
            case GROUND -> GROUND;
            case SEA_LEVEL -> SEA_LEVEL;
        };
    }
}
