package io.weilan.link.onboard;

/** Which dialect the link speaks. Immutable; any thread; allocates nothing. */
public enum Profile {
    /** To a cloud system of MH/T 2011. */
    MHT2011,
    /** To a laboratory, by annex B of the draft on automation-level testing. */
    TEST
}
