package io.weilan.codec.mht2008;

/** The unit of a sector's bearings, which MH/T 2008 table 4 does not name. Immutable; any thread; allocates nothing. */
public enum BearingUnit {
    /** Tenths, but a file whose bearings would all be valid in whole degrees too is refused. */
    UNSET,
    /** Tenths of a degree, as in MH/T 2011 table 21. */
    TENTHS,
    DEGREES
}
