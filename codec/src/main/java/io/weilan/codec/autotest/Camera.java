package io.weilan.codec.autotest;

/** The two views of B.5.14 and B.5.15. Immutable; any thread; allocates nothing. */
public enum Camera {
    FRONT_LEFT,
    DOWN_LEFT
}
