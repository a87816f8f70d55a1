package io.weilan.link.autopilot;

import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.fence.Action;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.fence.Verdict;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries out the cloud's commands (MH/T 2011 table 18), and replies with what the autopilot really did. */
final class CloudOrders {
    private final Autopilot autopilot;
    private final PilotScreen screen;

    CloudOrders(Autopilot autopilot, PilotScreen screen) {
        this.autopilot = autopilot;
        this.screen = screen;
    }

    /** Null for the commands that are no manoeuvre. Taking off is among them, as Weilan never arms an aircraft. */
    static @Nullable Manoeuvre manoeuvreFor(ControlCommand.Type type) {
        return switch (type) {
            // The command names no area to leave, and home is the one place known to be right.
            case LEAVE, RETURN -> Manoeuvre.RETURN;
            case LAND -> Manoeuvre.LAND;
            case HOLD -> Manoeuvre.HOLD;
            case RESUME -> Manoeuvre.RESUME;
            case GO_TO -> Manoeuvre.GO_TO;
            case SLOW_DOWN -> Manoeuvre.SLOW_DOWN;
            case STOP_MOTORS -> Manoeuvre.STOP_MOTORS;
            case TAKE_OFF, FORBID_TAKE_OFF, ALLOW_TAKE_OFF -> null;
        };
    }

    void carryOut(Manoeuvre manoeuvre, ControlCommand command, CommandReply reply, Verdict verdict, FenceSet fences) {
        screen.say(Severity.CRITICAL, "Cloud orders", command.type().name());
        Consumer<Outcome> answer = answering(manoeuvre, reply);
        if (undoesFenceAction(manoeuvre, verdict)) {
            refuse(reply, "a fence action is in force");
        } else if (manoeuvre != Manoeuvre.GO_TO) {
            autopilot.command(manoeuvre, answer);
        } else {
            goTo(command.target().orElseThrow(), reply, answer, fences);
        }
    }

    /** The test interface's end of a flight: home, or straight down while a fence holds the aircraft back. */
    void terminate(CommandReply reply, Verdict verdict) {
        screen.say(Severity.CRITICAL, "Cloud orders", "END OF FLIGHT");
        if (autopilot.vehicle().status().armed() == Flag.NO
                || autopilot.vehicle().status().isLanding()) {
            reply.done();
            return;
        }
        Manoeuvre manoeuvre = undoesFenceAction(Manoeuvre.RETURN, verdict) ? Manoeuvre.LAND : Manoeuvre.RETURN;
        autopilot.command(manoeuvre, answering(manoeuvre, reply));
    }

    private Consumer<Outcome> answering(Manoeuvre manoeuvre, CommandReply reply) {
        return outcome -> {
            screen.outcome(manoeuvre, outcome);
            if (outcome == Outcome.CONFIRMED) {
                reply.done();
            } else if (outcome.wasTried()) {
                reply.fail(outcome.description());
            } else {
                reply.refuse(outcome.description());
            }
        };
    }

    /** Such an order would only be stopped again, so the cloud is told at once. */
    private static boolean undoesFenceAction(Manoeuvre manoeuvre, Verdict verdict) {
        return switch (manoeuvre) {
            case RESUME -> AdviceFollower.isManoeuvre(verdict.action());
            case GO_TO, RETURN -> verdict.action() == Action.HOLD && !verdict.inBreach();
            case HOLD, LAND, SLOW_DOWN, STOP_MOTORS -> false;
        };
    }

    private void goTo(ControlCommand.Target target, CommandReply reply, Consumer<Outcome> answer, FenceSet fences) {
        AircraftState now = autopilot.state();
        double takeOffAltitudeMetres = now.altitudeMetres() - now.heightMetres();
        double altitudeMetres = now.altitudeMetres();
        if (!Double.isNaN(target.heightMetres())) {
            altitudeMetres = takeOffAltitudeMetres + target.heightMetres();
        } else if (!Double.isNaN(target.altitudeMetres())) {
            altitudeMetres = target.altitudeMetres();
        }
        AircraftState there = new AircraftState()
                .time(now.utcMillis())
                .positionE7(target.position().latE7(), target.position().lonE7())
                .altitude(altitudeMetres)
                .height(altitudeMetres - takeOffAltitudeMetres);
        Verdict verdict = new FenceChecker(fences).check(there);
        if (verdict.status() == Status.UNKNOWN) {
            refuse(reply, "the target cannot be checked");
        } else if (verdict.status() == Status.BREACH) {
            refuse(reply, "the target breaches " + verdict.fenceId());
        } else if (there.heightMetres() <= 0) {
            // A cloud that knows no height is apt to send 0.
            refuse(reply, "the target is not above the take-off point");
        } else {
            autopilot.goTo(there.latE7(), there.lonE7(), altitudeMetres, answer);
        }
    }

    private void refuse(CommandReply reply, String reason) {
        screen.say(Severity.WARNING, "Refused", reason);
        reply.refuse(reason);
    }
}
