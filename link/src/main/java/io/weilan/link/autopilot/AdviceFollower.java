package io.weilan.link.autopilot;

import io.weilan.fence.Action;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the monitor's standing advice into single commands. Each fires once, so that the pilot can take over and fly
 * out; only graver advice, or a further breach, takes the aircraft from the pilot again.
 */
final class AdviceFollower {
    private final Autopilot autopilot;
    private final PilotScreen screen;
    private final Consumer<Outcome> onOutcome = this::takeOutcome;
    private Action gravestSent = Action.NONE;
    private Action lastSent = Action.NONE;
    private Action lastShown = Action.NONE;
    private Manoeuvre manoeuvre = Manoeuvre.HOLD;
    private @Nullable Outcome shownObstacle;

    AdviceFollower(Autopilot autopilot, PilotScreen screen) {
        this.autopilot = autopilot;
        this.screen = screen;
    }

    static boolean isManoeuvre(Action advice) {
        return advice.compareTo(Action.HOLD) >= 0;
    }

    /** Lets the standing advice fire again. */
    void rearm() {
        gravestSent = Action.NONE;
        lastSent = Action.NONE;
    }

    void follow(Action advice) {
        Manoeuvre wanted = switch (advice) {
            case NONE, WARN, HOLD -> Manoeuvre.HOLD;
            case RETURN -> Manoeuvre.RETURN;
            case LAND -> Manoeuvre.LAND;
        };
        Outcome obstacle = autopilot.commander.obstacle(wanted);
        if (!isManoeuvre(advice) || obstacle == Outcome.NOT_FLYING) {
            rearm();
            lastShown = Action.NONE;
            return;
        }
        boolean owed = advice.compareTo(gravestSent) > 0 || (advice != lastSent && autopilot.commander.isInCommand());
        if (!owed) {
            return;
        }
        if (obstacle == null) {
            lastShown = Action.NONE;
            screen.order("Fence", wanted);
            autopilot.command(wanted, onOutcome);
            // Only now, as the order that this one replaced has just reported back.
            manoeuvre = wanted;
            lastSent = advice;
            gravestSent = advice.compareTo(gravestSent) > 0 ? advice : gravestSent;
        } else if (advice != lastShown || obstacle != shownObstacle) {
            // It stays owed: a landing may be broken off, and a silent autopilot may come back.
            lastShown = advice;
            shownObstacle = obstacle;
            screen.outcome(wanted, obstacle);
        }
    }

    private void takeOutcome(Outcome outcome) {
        screen.outcome(manoeuvre, outcome);
        if (outcome == Outcome.UNANSWERED || outcome == Outcome.INTERRUPTED || !outcome.wasTried()) {
            rearm();
        }
    }
}
