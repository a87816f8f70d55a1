package io.weilan.link.cloud;

/**
 * What the cloud has said about the coming take-off. The control thread opens a round of checks and reads how it
 * stands; the link thread runs it. An answer counts only for the round in which it was asked for.
 */
public final class Clearance {
    private static final long NO_ROUND = -1;

    private volatile long round;
    private volatile long flight;
    private volatile long accessRound = NO_ROUND;
    private volatile long fencesRound = NO_ROUND;
    private volatile long launchFlight = NO_ROUND;
    private volatile long launchGrantedNanos;
    private volatile boolean takeOffForbidden;

    /** Has access and fences checked anew. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only the control thread writes it
    public void openRound() {
        round++;
    }

    /** Uses up the launch authorisation. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only the control thread writes it
    public void endFlight() {
        flight++;
    }

    public boolean accessChecked() {
        return accessRound == round;
    }

    public boolean fencesChecked() {
        return fencesRound == round;
    }

    public boolean launchGranted(long nowNanos, long validNanos) {
        return launchFlight == flight && nowNanos - launchGrantedNanos < validNanos;
    }

    public boolean takeOffForbidden() {
        return takeOffForbidden;
    }

    long round() {
        return round;
    }

    long flight() {
        return flight;
    }

    void passAccess(long askedInRound) {
        accessRound = askedInRound;
    }

    void revokeAccess() {
        accessRound = NO_ROUND;
    }

    void passFences(long askedInRound) {
        fencesRound = askedInRound;
    }

    void decideLaunch(long askedInFlight, boolean granted, long nowNanos) {
        launchGrantedNanos = nowNanos;
        launchFlight = granted ? askedInFlight : NO_ROUND;
    }

    void forbidTakeOff(boolean forbidden) {
        takeOffForbidden = forbidden;
    }
}
