package io.weilan.fence.engine;

import io.weilan.core.AircraftState;
import io.weilan.fence.index.Budget;

/**
 * The aircraft in height and time: says when a part applies to it, wherever it is in plan. Times are seconds from now.
 */
public final class Situation {
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** Just over the resolution of a window, so that a step past its end is outside it. */
    static final double TICK_SECONDS = 0.0011;

    /** 2000-01-01. An earlier time comes from a clock that was never set, or is in seconds. */
    private static final long FIRST_PLAUSIBLE_UTC_MILLIS = 946_684_800_000L;

    /** 2200-01-01. A later time is in microseconds. */
    private static final long LAST_PLAUSIBLE_UTC_MILLIS = 7_258_118_400_000L;

    /** Windows that follow each other without a gap are joined, up to this many. */
    private static final int MAX_JOINED_WINDOWS = 8;

    final Budget budget = new Budget();
    final Contact contact = new Contact();
    Airspace airspace;
    double upMetresPerSecond;
    double marginMetres;
    /** The span found by {@link #restrictsBetween}. */
    double spanBegin;

    double spanEnd;

    /**
     * By frame. A missing altitude is NaN, which fails every comparison. Each comparison is written so that a failure
     * restricts.
     */
    private final double[] heightsMetres = new double[4];

    private long utcMillis;
    private boolean hasTime;

    /** Negative, or else how long a span of time counts as now: all that is forbidden during it is forbidden. */
    private long spanMillis;

    /** The bits of {@link Role} for which the state lacks a value, so that one must be assumed. */
    private int doubts;

    private double groundAssumedAtSeconds;
    private double seaLevelAssumedAtSeconds;
    private double timeAssumedAtSeconds;

    public Situation(Airspace airspace) {
        this.airspace = airspace;
    }

    public void use(Airspace newAirspace) {
        airspace = newAirspace;
    }

    public void load(AircraftState state, double upMetresPerSecond, double marginMetres) {
        this.upMetresPerSecond = upMetresPerSecond;
        this.marginMetres = marginMetres;
        utcMillis = state.utcMillis();
        hasTime = isPlausible(utcMillis);
        spanMillis = -1;
        boolean hasGround = Double.isFinite(state.aboveGroundMetres());
        boolean hasSeaLevel = Double.isFinite(state.altitudeMetres());
        heightsMetres[Role.TAKE_OFF] = state.heightMetres();
        heightsMetres[Role.GROUND] = hasGround ? state.aboveGroundMetres() : state.heightMetres();
        heightsMetres[Role.SEA_LEVEL] = hasSeaLevel ? state.altitudeMetres() : Double.NaN;
        doubts = (hasGround ? 0 : Role.USES_GROUND)
                | (hasSeaLevel ? 0 : Role.USES_SEA_LEVEL)
                | (hasTime ? 0 : Role.TIMED);
        groundAssumedAtSeconds = NEVER;
        seaLevelAssumedAtSeconds = NEVER;
        timeAssumedAtSeconds = NEVER;
    }

    public static boolean isPlausible(long utcMillis) {
        return utcMillis >= FIRST_PLAUSIBLE_UTC_MILLIS && utcMillis < LAST_PLAUSIBLE_UTC_MILLIS;
    }

    /** After {@link #load}: moves the aircraft up and on in time. With a span that is not NaN, time stands still. */
    void shift(double climbMetres, double laterSeconds, double spanSeconds) {
        heightsMetres[Role.TAKE_OFF] += climbMetres;
        heightsMetres[Role.GROUND] += climbMetres;
        heightsMetres[Role.SEA_LEVEL] += climbMetres;
        utcMillis = utcAt(laterSeconds);
        spanMillis = Double.isNaN(spanSeconds) ? -1 : (long) (1000 * spanSeconds);
    }

    public boolean assumedGroundBy(double seconds) {
        return groundAssumedAtSeconds <= seconds;
    }

    public boolean assumedSeaLevelBy(double seconds) {
        return seaLevelAssumedAtSeconds <= seconds;
    }

    public boolean assumedTimeBy(double seconds) {
        return timeAssumedAtSeconds <= seconds;
    }

    boolean isInDoubt(int role) {
        return (role & doubts) != 0;
    }

    /** Records that the aircraft is over or under a part at that time. */
    void noteMet(int role, double seconds) {
        if (!isInDoubt(role)) {
            return;
        }
        if ((role & doubts & Role.USES_GROUND) != 0) {
            groundAssumedAtSeconds = Math.min(groundAssumedAtSeconds, seconds);
        }
        if ((role & doubts & Role.USES_SEA_LEVEL) != 0) {
            seaLevelAssumedAtSeconds = Math.min(seaLevelAssumedAtSeconds, seconds);
        }
        if ((role & doubts & Role.TIMED) != 0) {
            timeAssumedAtSeconds = Math.min(timeAssumedAtSeconds, seconds);
        }
    }

    double aboveGroundMetres() {
        return heightsMetres[Role.GROUND];
    }

    /** How far above the aircraft the part's floor now is. */
    double floorAbove(int part, int role) {
        return airspace.compiled.limitsMetres[2 * part] - heightsMetres[Role.floorFrame(role)];
    }

    double ceilingAbove(int part, int role) {
        return airspace.compiled.limitsMetres[2 * part + 1] - heightsMetres[Role.ceilingFrame(role)];
    }

    /** Whether the aircraft may be at the part's heights at some time within so many seconds. */
    boolean isWithinReach(int part, int role, double seconds) {
        if ((role & Role.LAYERED) == 0) {
            return true;
        }
        double middle = upMetresPerSecond * seconds / 2;
        double half = Math.abs(middle) + marginMetres;
        return !(floorAbove(part, role) > middle + half) && !(ceilingAbove(part, role) < middle - half);
    }

    /** Whether the part restricts now, at a height this far above the aircraft's. */
    boolean restrictsNow(int part, int role, double climbMetres) {
        return (role & Role.RESTRICTS) != 0
                && !(floorAbove(part, role) > climbMetres + marginMetres)
                && !(ceilingAbove(part, role) < climbMetres - marginMetres)
                && ((role & Role.TIMED) == 0 || !hasTime || isInForceNow(part));
    }

    /**
     * Finds the first span, between two times, in which a restricting part holds the aircraft's height and is in force.
     */
    boolean restrictsBetween(int part, int role, double fromSeconds, double toSeconds) {
        double below = floorAbove(part, role) - marginMetres;
        double above = ceilingAbove(part, role) + marginMetres;
        double begin = fromSeconds;
        double end = toSeconds;
        if (upMetresPerSecond == 0) {
            if (below > 0 || above < 0) {
                return false;
            }
        } else {
            double enters = (upMetresPerSecond > 0 ? below : above) / upMetresPerSecond;
            double leaves = (upMetresPerSecond > 0 ? above : below) / upMetresPerSecond;
            begin = enters > begin ? enters : begin;
            end = leaves < end ? leaves : end;
        }
        if (begin <= end && (role & Role.TIMED) != 0 && hasTime) {
            if (spanMillis >= 0) {
                spanBegin = begin;
                spanEnd = end;
                return isInForceNow(part);
            }
            long asked = utcAt(begin);
            long opens = restrictsFrom(part, asked);
            begin = opens == asked ? begin : secondsTo(opens);
            if (begin <= end) {
                long closes = airspace.compiled.windows.inForceUntil(airspace.compiled.fenceOfPart[part], opens);
                end = Math.min(end, Math.max(begin, secondsTo(closes)));
            }
        }
        spanBegin = begin;
        spanEnd = end;
        return begin <= end;
    }

    /** Until when an allowing part, open at the given time, stays open; before that time if it is closed. */
    double opensUntil(int part, int role, double seconds) {
        if ((role & Role.TIMED) == 0) {
            return NEVER;
        }
        if (!hasTime) {
            return -1;
        }
        if (spanMillis >= 0) {
            return isOpenThroughSpan(part) ? NEVER : -1;
        }
        long asked = utcAt(seconds);
        long closes = openUntil(part, asked);
        return closes < asked ? -1 : Math.max(seconds, secondsTo(closes));
    }

    /** Whether an allowing part alone holds the aircraft's height, with its margin, for so many seconds. */
    boolean allowsThroughout(int part, int role, double climbMetres, double seconds) {
        double middle = climbMetres + upMetresPerSecond * seconds / 2;
        double half = Math.abs(middle - climbMetres) + marginMetres;
        return floorAbove(part, role) <= middle - half
                && ceilingAbove(part, role) >= middle + half
                && opensUntil(part, role, 0) >= seconds;
    }

    private boolean isInForceNow(int part) {
        return restrictsFrom(part, utcMillis) <= utcMillis + Math.max(0, spanMillis);
    }

    private boolean isOpenThroughSpan(int part) {
        long from = utcMillis;
        for (int i = 0; i < MAX_JOINED_WINDOWS; i++) {
            long closes = openUntil(part, from);
            if (closes < from || closes >= utcMillis + spanMillis) {
                return closes >= from;
            }
            from = closes + 1;
        }
        return false;
    }

    private long openUntil(int part, long fromUtcMillis) {
        int fence = airspace.compiled.fenceOfPart[part];
        budget.spend(airspace.compiled.windows.count(fence));
        return Math.min(
                airspace.compiled.windows.inForceUntil(fence, fromUtcMillis), airspace.authorisedUntilUtcMillis[fence]);
    }

    private long restrictsFrom(int part, long fromUtcMillis) {
        int fence = airspace.compiled.fenceOfPart[part];
        budget.spend(airspace.compiled.windows.count(fence));
        long unauthorised = Math.max(fromUtcMillis, airspace.authorisedUntilUtcMillis[fence] + 1);
        return unauthorised > LAST_PLAUSIBLE_UTC_MILLIS
                ? Windows.NEVER
                : airspace.compiled.windows.nextInForce(fence, unauthorised);
    }

    private long utcAt(double seconds) {
        return utcMillis + (long) (seconds * 1000);
    }

    private double secondsTo(long laterUtcMillis) {
        return (laterUtcMillis - utcMillis) / 1000.0;
    }
}
