package io.weilan.fence;

import io.weilan.core.Fence;
import io.weilan.fence.engine.Airspace;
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
    int culprit = Culprit.NONE;
    boolean assumedGround;
    boolean assumedSeaLevel;
    boolean assumedTime;
    boolean outsideCoverage;
    double safeSpeedMetresPerSecond = Double.NaN;
    int nearestCulprit = Culprit.NONE;
    double nearestMetres = Double.NaN;
    double nearestBearingDegrees = Double.NaN;
    double wayOutMetres = Double.NaN;
    double wayOutBearingDegrees = Double.NaN;
    double wayOutClimbMetres = Double.NaN;

    /** What a monitor remembers, which then stands in for the bare findings. Null for a checker. */
    @Nullable
    Alerts alerts;

    Action action = Action.NONE;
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
        return culprit == Culprit.NONE ? null : Culprit.id(airspace, culprit);
    }

    /** Null when the conflict is not with a fence. */
    public @Nullable Fence fence() {
        return alerts != null ? alerts.worstFence() : Culprit.fence(airspace, culprit);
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

    /** Whether it rests on something that the state did not tell. */
    public boolean assumed() {
        return assumedGround || assumedSeaLevel || assumedTime;
    }

    /** A limit above ground was compared with the height above take-off. */
    public boolean assumedGround() {
        return assumedGround;
    }

    /** For want of an altitude, a limit above sea level was taken to restrict, or not to allow. */
    public boolean assumedSeaLevel() {
        return assumedSeaLevel;
    }

    /** For want of UTC, a timed restriction was taken to be in force, or a timed open zone closed. */
    public boolean assumedTime() {
        return assumedTime;
    }

    /** The aircraft is outside the {@link Coverage} of the set: there may be fences that it does not hold. */
    public boolean outsideCoverage() {
        return outsideCoverage;
    }

    /**
     * The highest ground speed along the present course from which the aircraft can still stop in time. From 50 m/s
     * up it means "at least". NaN without a course, or for a checker that was given no braking.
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
        return nearestCulprit == Culprit.NONE ? null : Culprit.id(airspace, nearestCulprit);
    }

    /**
     * In a breach, when a range is set: to the nearest free place at this height, plus the horizontal margin. NaN
     * otherwise, or when there is none within 30 km.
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
        nearestCulprit = Culprit.NONE;
        nearestMetres = Double.NaN;
        nearestBearingDegrees = Double.NaN;
        wayOutMetres = Double.NaN;
        wayOutBearingDegrees = Double.NaN;
        wayOutClimbMetres = Double.NaN;
    }
}
