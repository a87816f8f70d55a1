package io.weilan.core;

/** A yes or a no that may not be known. Immutable; any thread; allocates nothing. */
public enum Flag {
    UNKNOWN,
    NO,
    YES;

    public static Flag of(boolean yes) {
        return yes ? YES : NO;
    }
}
