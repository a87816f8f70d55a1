package io.weilan.fence;

import io.weilan.core.AircraftState;

/** Chooses the action. It never makes up a target or ends a flight because of a prediction: that only warns or holds. */
final class Adviser {
    private static final long WAY_HOME_PERIOD_NANOS = 1_000_000_000;

    final WayHome wayHome;
    private final MonitorSettings settings;
    private boolean holding;
    private long lastMustStopNanos;
    private boolean wayChecked;
    private long wayCheckedNanos;
    private boolean wayBlocked;

    Adviser(MonitorSettings settings, FenceSet fences) {
        this.settings = settings;
        wayHome = new WayHome(fences);
    }

    void use(FenceSet fences) {
        wayHome.use(fences);
        wayChecked = false;
    }

    /** A hold outlasts its cause by the release time, or it would come and go while the aircraft brakes. */
    void noteMustStop(boolean mustStop, long nowNanos) {
        if (mustStop) {
            lastMustStopNanos = nowNanos;
        }
        holding = mustStop || (holding && nowNanos - lastMustStopNanos < settings.releaseNanos());
    }

    Action advise(AircraftState state, boolean known, Status held, Action atLeast, long nowNanos) {
        Action action = known && held == Status.CLEAR ? atLeast : atLeast.orAtLeast(Action.WARN);
        if (held == Status.BREACH) {
            action = action.orAtLeast(settings.breachAction());
        }
        if (holding) {
            action = action.orAtLeast(Action.HOLD);
        }
        if (action != Action.RETURN) {
            wayChecked = false;
            wayBlocked = false;
            return action;
        }
        return mayReturn(state, known, nowNanos) ? Action.RETURN : settings.blockedReturnAction();
    }

    /** Once blocked it stays so while the cause lasts: a return that began later would take the pilot by surprise. */
    private boolean mayReturn(AircraftState state, boolean known, long nowNanos) {
        if (!wayHome.hasHome() && settings.blockedReturnAction() == Action.HOLD) {
            // A process that starts in the air hears of its home a moment later, and holds until then.
            return false;
        }
        if (known && !wayBlocked && (!wayChecked || nowNanos - wayCheckedNanos >= WAY_HOME_PERIOD_NANOS)) {
            wayBlocked = !wayHome.isFree(state);
            wayChecked = true;
            wayCheckedNanos = nowNanos;
        }
        return wayChecked && !wayBlocked && settings.enables(SafetyFeature.RETURN_HOME);
    }
}
