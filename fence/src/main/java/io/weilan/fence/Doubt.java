package io.weilan.fence;

/** What a monitor did not take as it was given. A later release may add constants. Immutable; allocates nothing. */
public enum Doubt {
    /** There was a position and there is none now. The last one is carried forward, with a growing error. */
    FIX_LOST,
    /** The position is far from where the last one led. For a second it can cause a hold, but no return or landing. */
    POSITION_JUMPED,
    /** The position is 0, 0, or is in degrees where 1e-7 degree is wanted. It counts as none. */
    POSITION_UNIT,
    /** The velocity is missing, or the positions contradict it. Where the positions move, theirs is used. */
    VELOCITY,
    /** The time is before 2000 or after 2200, or stands still. It counts as none. */
    CLOCK,
    /** The fences here are too many to search in one pass, so the far part of the course is searched over several. */
    SEARCH_CUT_SHORT
}
