package io.weilan.fence;

/** What the monitor advises, from the mildest to the most drastic. Any thread may use it; it does not allocate. */
public enum Action {
    NONE,
    /** Tell the pilot. */
    WARN,
    /** Stop and hover, or circle if the aircraft cannot. */
    HOLD,
    /** Fly home. */
    RETURN,
    /** Land here. */
    LAND;

    boolean isManoeuvre() {
        return compareTo(HOLD) >= 0;
    }

    Action orAtLeast(Action other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
