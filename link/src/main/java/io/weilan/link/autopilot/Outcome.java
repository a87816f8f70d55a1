package io.weilan.link.autopilot;

/** What came of a {@link Manoeuvre}. Immutable; any thread; allocates nothing. */
public enum Outcome {
    /** The autopilot's own reports show it. */
    CONFIRMED(true, "confirmed"),
    WATCHING_ONLY(false, "acting is switched off"),
    NO_AUTOPILOT(false, "no autopilot is heard"),
    UNKNOWN_FIRMWARE(false, "the firmware is unknown"),
    NOT_FLYING(false, "the aircraft is not flying"),
    NO_POSITION(false, "there is no position"),
    /** A landing is never replaced. */
    LANDING(false, "the aircraft is landing"),
    /** The autopilot is coming home for a failure of its own, such as a low battery. */
    FAILSAFE(false, "a failsafe is in control"),
    BUSY(false, "a graver command is under way"),
    REPLACED(true, "a later command replaced it"),
    PILOT_TOOK_OVER(true, "the pilot took over"),
    REJECTED(true, "the autopilot rejected it"),
    /** Accepted, but the mode or the speed never showed it. */
    NO_EFFECT(true, "accepted, but not carried out"),
    UNANSWERED(true, "the autopilot did not answer"),
    /** The autopilot rebooted, or the connection was closed. */
    INTERRUPTED(true, "the connection was interrupted");

    private final boolean tried;
    private final String description;

    Outcome(boolean tried, String description) {
        this.tried = tried;
        this.description = description;
    }

    /** False when Weilan itself declined to send it, or to send it again. */
    public boolean wasTried() {
        return tried;
    }

    /** A few words for a person. */
    public String description() {
        return description;
    }
}
