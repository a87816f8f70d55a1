package io.weilan.link.uplink;

/**
 * What the cloud has said about the next take-off. The link thread writes the answers, and the control thread reads them.
 *
 * <p>Access and fences are checked again before each take-off. Each such set of checks is a <em>round</em> with its own
 * number, and an answer counts only in the round in which it was requested. In the same way, a launch authorisation
 * counts only for the flight for which it was requested.
 */
public final class TakeOffClearance {
    private static final long NONE = -1;

    /** Whether a dialect fetches fences from the cloud, so that a take-off must wait for them. */
    public volatile boolean fenceUpdatesExpected;

    /** The cloud itself has ordered the take-off. That replaces the access check and the launch authorisation. */
    public volatile boolean takeOffOrdered;

    public volatile boolean takeOffForbidden;

    private volatile long round;
    private volatile long flight;
    private volatile long accessRound = NONE;
    private volatile long fencesRound = NONE;
    private volatile long launchFlight = NONE;
    private volatile long launchGrantedNanos;

    /** Asks for access and fences to be checked again. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only the control thread writes it
    public void openRound() {
        round++;
    }

    /** Uses up the launch authorisation, and opens a new round. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only the control thread writes it
    public void endFlight() {
        flight++;
        openRound();
    }

    public boolean accessChecked() {
        return takeOffOrdered || accessRound == round;
    }

    public boolean fencesChecked() {
        return fencesRound == round;
    }

    public boolean launchGranted(long nowNanos, long validNanos) {
        return takeOffOrdered || (launchFlight == flight && nowNanos - launchGrantedNanos < validNanos);
    }

    public long round() {
        return round;
    }

    public long flight() {
        return flight;
    }

    public void passAccess(long askedInRound) {
        accessRound = askedInRound;
    }

    public void revokeAccess() {
        accessRound = NONE;
    }

    public void passFences(long askedInRound) {
        fencesRound = askedInRound;
    }

    public void decideLaunch(long askedInFlight, boolean granted, long nowNanos) {
        launchGrantedNanos = nowNanos;
        launchFlight = granted ? askedInFlight : NONE;
    }
}
