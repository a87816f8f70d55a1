package io.weilan.link.autopilot;

import java.util.function.Consumer;

/** Gives the commands that a fence calls for, and knows which one the aircraft is still flying on. */
final class FenceOrders {
    enum Task {
        /** Somebody else is flying. */
        NONE,
        HOLD,
        /** A short flight away from the fence, which ends in a hold. */
        LEAVE,
        FLY_HOME,
        RETURN,
        LAND
    }

    private final Autopilot autopilot;
    private final PilotScreen screen;
    private final Consumer<Outcome> onOutcome = this::takeOutcome;
    private Task task = Task.NONE;
    private Manoeuvre manoeuvre = Manoeuvre.HOLD;
    private long beganNanos;
    private boolean undelivered;

    FenceOrders(Autopilot autopilot, PilotScreen screen) {
        this.autopilot = autopilot;
        this.screen = screen;
    }

    Task task() {
        if (!autopilot.commander.isFlyingFor(onOutcome)) {
            task = Task.NONE;
        }
        return task;
    }

    long beganNanos() {
        return beganNanos;
    }

    /** Whether a command did not get through since the last call. */
    boolean takeUndelivered() {
        boolean was = undelivered;
        undelivered = false;
        return was;
    }

    /** Leaves the aircraft in the mode that it is in. */
    void release() {
        task = Task.NONE;
    }

    void command(Task newTask, Manoeuvre wanted, long nowNanos) {
        autopilot.command(wanted, onOutcome);
        begin(newTask, wanted, nowNanos);
    }

    void goTo(Task newTask, Destination place, long nowNanos) {
        autopilot.commander.goTo(place.latE7(), place.lonE7(), place.altitudeMetres(), true, onOutcome, nowNanos);
        begin(newTask, Manoeuvre.GO_TO, nowNanos);
    }

    /** Only after the command, as the one that it replaced has then reported back. */
    private void begin(Task newTask, Manoeuvre wanted, long nowNanos) {
        task = newTask;
        manoeuvre = wanted;
        beganNanos = nowNanos;
    }

    private void takeOutcome(Outcome outcome) {
        if (outcome != Outcome.PILOT_TOOK_OVER) {
            screen.outcome(manoeuvre, outcome);
        }
        undelivered |= outcome == Outcome.UNANSWERED || outcome == Outcome.INTERRUPTED || !outcome.wasTried();
    }
}
