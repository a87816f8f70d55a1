package io.weilan.codec;

/** Which open airspace of MH/T 2011 annex E.8 is open to this aircraft. Immutable; any thread; allocates nothing. */
public enum AircraftClass {
    /** 微型: airspace of type 6 is open. */
    MICRO,
    /** 轻型: airspace of type 7 is open. */
    LIGHT,
    /** Neither is open. */
    OTHER
}
