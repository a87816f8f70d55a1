package io.weilan.codec.mht2008;

/** The unit of a sector's bearings, which MH/T 2008 table 4 does not name. Immutable; any thread; allocates nothing. */
public enum BearingUnit {
    /** Tenths of a degree. A file is refused if all its bearings could also be whole degrees. */
    UNSET,
    /** Tenths of a degree, as in MH/T 2011 table 21. */
    TENTHS,
    DEGREES
}
