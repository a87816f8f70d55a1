package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.StatusText;
import io.weilan.fence.Exit;
import io.weilan.fence.Status;
import org.jspecify.annotations.Nullable;

/** The words that the pilot reads. What matters comes first in a line, as its end may be cut off. */
final class PilotScreen {
    private final Autopilot autopilot;

    PilotScreen(Autopilot autopilot) {
        this.autopilot = autopilot;
    }

    void fence(String fenceId, Status status, double seconds) {
        StatusText line = switch (status) {
            case BREACH -> autopilot.beginText(Severity.CRITICAL).append("Fence BREACH: ");
            case WARNING -> ahead(Severity.WARNING, seconds);
            case CAUTION -> ahead(Severity.NOTICE, seconds);
            case CLEAR, UNKNOWN -> autopilot.beginText(Severity.INFO).append("Fence clear: ");
        };
        autopilot.tellPilot(line.append(fenceId));
    }

    /** The way is a point of the compass, "up" or "down", or null if none is free. */
    void held(String fenceId, @Nullable String freeWay) {
        StatusText line = autopilot.beginText(Severity.WARNING);
        if (freeWay == null) {
            line.append("Held, no free way, by ");
        } else {
            line.append("Held, free way ").append(freeWay).append(", by ");
        }
        autopilot.tellPilot(line.append(fenceId));
    }

    void leaving(String fenceId, Exit exit) {
        autopilot.tellPilot(autopilot
                .beginText(Severity.CRITICAL)
                .append("Flying ")
                .append((int) Math.ceil(Math.max(Math.abs(exit.climbMetres()), exit.metres())))
                .append(" m ")
                .append(FreeWay.toward(exit))
                .append(", away from ")
                .append(fenceId));
    }

    /** For the pilot, and for the integrator's log. */
    void notice(Severity severity, String words) {
        autopilot.tellPilot(severity, words);
        autopilot.listener.onNotice(words);
    }

    void positionKnown(boolean known) {
        if (known) {
            autopilot.tellPilot(Severity.INFO, "Fences are being checked");
        } else {
            autopilot.tellPilot(Severity.WARNING, "No position: fences are NOT checked");
        }
    }

    void order(String source, Manoeuvre manoeuvre) {
        say(Severity.CRITICAL, source, manoeuvre.name());
    }

    /** The pilot sees a success in the change of mode. */
    void outcome(Manoeuvre manoeuvre, Outcome outcome) {
        if (outcome == Outcome.WATCHING_ONLY) {
            say(Severity.CRITICAL, "Pilot action needed", manoeuvre.name());
        } else if (outcome != Outcome.CONFIRMED && outcome != Outcome.REPLACED) {
            autopilot.tellPilot(autopilot
                    .beginText(Severity.CRITICAL)
                    .append("No ")
                    .append(manoeuvre.name())
                    .append(": ")
                    .append(outcome.description()));
        }
    }

    void say(Severity severity, String subject, String detail) {
        autopilot.tellPilot(
                autopilot.beginText(severity).append(subject).append(": ").append(detail));
    }

    private StatusText ahead(Severity severity, double seconds) {
        StatusText line = autopilot.beginText(severity);
        return Double.isFinite(seconds)
                ? line.append("Fence in ").append((int) seconds).append(" s: ")
                : line.append("Fence near: ");
    }
}
