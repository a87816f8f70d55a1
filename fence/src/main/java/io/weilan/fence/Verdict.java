package io.weilan.fence;

import io.weilan.core.Fence;
import io.weilan.fence.engine.Airspace;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one state. The checker or monitor that returned it overwrites it on its next call, so read it at
 * once, on the same thread. Only {@link #toString} allocates.
 */
public final class Verdict {
    /** In place of a fence's id: leaving the allowed area. */
    public static final String KEEP_IN = "keep-in";

    /** In place of a fence's id: leaving the protection area of the route being followed. */
    public static final String ROUTE = "route";

    Airspace airspace;
    double seconds = Double.NaN;
    int conflict = ConflictNames.NONE;
    boolean assumedGround;
    boolean assumedSeaLevel;
    boolean assumedTime;
    boolean outsideCoverage;
    double safeSpeedMetresPerSecond = Double.NaN;
    int nearestConflict = ConflictNames.NONE;
    double nearestMetres = Double.NaN;
    double nearestBearingDegrees = Double.NaN;
    double wayOutMetres = Double.NaN;
    double wayOutBearingDegrees = Double.NaN;
    double wayOutClimbMetres = Double.NaN;

    /** A monitor's held statuses, which are reported in place of this pass's findings. Null for a checker. */
    @Nullable
    Alerts alerts;

    Action action = Action.NONE;
    boolean mustStop;
    boolean mustLeave;

    @Nullable
    String adviceFenceId;

    final Exit exit = new Exit();
    boolean hasExit;
    final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    Signal signal = Signal.NONE;
    long signalMillis;

    Verdict(Airspace airspace) {
        this.airspace = airspace;
    }

    /** A monitor's status rises at once and falls only after its release time, so it may lag {@link #seconds}. */
    public Status status() {
        return alerts == null || Double.isNaN(seconds) ? Status.ofSeconds(seconds) : alerts.worstStatus();
    }

    /** Time to the conflict with {@link #fenceId}: 0 in a breach, infinity for none, NaN when not known. */
    public double seconds() {
        return seconds;
    }

    /** The fence met first, {@link #KEEP_IN}, {@link #ROUTE}, or null for none. */
    public @Nullable String fenceId() {
        if (alerts != null) {
            return alerts.worstId();
        }
        return conflict == ConflictNames.NONE ? null : ConflictNames.id(airspace, conflict);
    }

    /** Null when the conflict is not with a fence. */
    public @Nullable Fence fence() {
        return alerts != null ? alerts.worstFence() : ConflictNames.fence(airspace, conflict);
    }

    /** Unlike the status, a monitor keeps this true while the position is unknown. */
    public boolean inBreach() {
        return alerts != null ? alerts.worstStatus() == Status.BREACH : seconds == 0;
    }

    /** A monitor's advice. A checker only says whether to warn. */
    public Action action() {
        if (alerts != null) {
            return action;
        }
        return status() == Status.CLEAR ? Action.NONE : Action.WARN;
    }

    /**
     * Whether, on this very pass, the aircraft is flying toward a fence that it must stop for, or deeper into one.
     * Unlike the action, it is false as soon as the aircraft hovers or flies out. Only a monitor sets it.
     */
    public boolean mustStop() {
        return mustStop;
    }

    /**
     * Whether it is time to fly to the {@link #exit}: in a breach, or before a zone closes over the aircraft. If the
     * action is a return, that leaves the zone too. Only a monitor sets it.
     */
    public boolean mustLeave() {
        return mustLeave;
    }

    /**
     * A monitor gives this in a breach, when a zone will close over the aircraft within the hour, and in a hold that
     * has ended too near the fence. It is null otherwise, while the search has found none, and while the aircraft must
     * stop first.
     */
    public @Nullable Exit exit() {
        return hasExit ? exit : null;
    }

    /** The fence that a monitor's hold, breach or {@link #mustLeave} is for, also when the status is clear; or null. */
    public @Nullable String adviceFenceId() {
        return adviceFenceId;
    }

    /** Whether a monitor doubted this on this pass. */
    public boolean doubts(Doubt doubt) {
        return doubts.contains(doubt);
    }

    public Signal signal() {
        return alerts != null ? signal : Signal.of(status());
    }

    /** Whether the light of {@link #signal} is on at this moment, for a monitor's verdict. */
    public boolean isLightOn() {
        return signal().isLightOn(signalMillis);
    }

    /** Whether the sounder of {@link #signal} is on at this moment, for a monitor's verdict. */
    public boolean isSoundOn() {
        return signal().isSoundOn(signalMillis);
    }

    /** Whether the verdict had to assume a value that the state lacks. */
    public boolean assumed() {
        return assumedGround || assumedSeaLevel || assumedTime;
    }

    /** A limit above ground was compared with the height above take-off. */
    public boolean assumedGround() {
        return assumedGround;
    }

    /** As the state has no altitude, a limit above sea level was taken to restrict, or not to allow. */
    public boolean assumedSeaLevel() {
        return assumedSeaLevel;
    }

    /** As the state has no UTC, a timed restriction was taken to be in force, or a timed open zone closed. */
    public boolean assumedTime() {
        return assumedTime;
    }

    /** The aircraft is outside the {@link Coverage} of the set: there may be fences that it does not hold. */
    public boolean outsideCoverage() {
        return outsideCoverage;
    }

    /**
     * The highest ground speed along the present course from which the aircraft can still stop in time. From 50 m/s up
     * it means "at least". NaN without a course, or for a checker that was given no braking. A monitor stops at the
     * stand-off, does not limit a flight out of a breach, and in a hover near a fence gives the speed for any course.
     */
    public double safeSpeedMetresPerSecond() {
        return safeSpeedMetresPerSecond;
    }

    /**
     * To the nearest forbidden place at this height and time, without the horizontal margin: 0 inside, infinity for
     * none within the range, NaN when no range is set.
     */
    public double nearestMetres() {
        return nearestMetres;
    }

    /** From true north; NaN inside, or when there is none. */
    public double nearestBearingDegrees() {
        return nearestBearingDegrees;
    }

    public @Nullable String nearestFenceId() {
        return nearestConflict == ConflictNames.NONE ? null : ConflictNames.id(airspace, nearestConflict);
    }

    /**
     * To the nearest free place at this height, plus the horizontal margin; NaN when there is none within 30 km. A
     * checker gives it in a breach, when a range is set. A monitor gives it when the aircraft should fly there now:
     * when it {@link #mustLeave}, or to back away from the fence in a hold.
     */
    public double wayOutMetres() {
        return wayOutMetres;
    }

    /** From true north. */
    public double wayOutBearingDegrees() {
        return wayOutBearingDegrees;
    }

    /** The least climb, or descent if negative, that ends the breach on the spot; NaN if none does. */
    public double wayOutClimbMetres() {
        return wayOutClimbMetres;
    }

    @Override
    public String toString() {
        String id = fenceId();
        return id == null ? status().toString() : status() + " " + id + " in " + Math.rint(10 * seconds) / 10 + " s";
    }

    void clearSurroundings() {
        nearestConflict = ConflictNames.NONE;
        nearestMetres = Double.NaN;
        nearestBearingDegrees = Double.NaN;
        wayOutMetres = Double.NaN;
        wayOutBearingDegrees = Double.NaN;
        wayOutClimbMetres = Double.NaN;
    }
}
