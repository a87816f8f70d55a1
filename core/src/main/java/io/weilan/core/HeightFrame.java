package io.weilan.core;

/** What a height is measured from. Immutable; any thread; allocates nothing. */
public enum HeightFrame {
    TAKE_OFF,
    GROUND,
    SEA_LEVEL
}
