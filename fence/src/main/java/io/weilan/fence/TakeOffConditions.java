package io.weilan.fence;

/**
 * What the take-off check needs besides the state and the fences. At first nothing is confirmed.
 *
 * <p>It belongs to one thread and may be reused. No method allocates.
 */
public final class TakeOffConditions {
    boolean accessVerified;
    boolean forbiddenByCloud;
    boolean launchAuthorised;
    boolean fencesCheckedOnline;
    boolean fencesRefused;
    long fencesAgeMillis;
    boolean hasCellPosition;
    int cellLatE7;
    int cellLonE7;

    public TakeOffConditions() {}

    /** The cloud passed the access check for this take-off. */
    public TakeOffConditions accessVerified(boolean value) {
        accessVerified = value;
        return this;
    }

    public TakeOffConditions forbiddenByCloud(boolean value) {
        forbiddenByCloud = value;
        return this;
    }

    /** The cloud authorised this launch. */
    public TakeOffConditions launchAuthorised(boolean value) {
        launchAuthorised = value;
        return this;
    }

    /** The cloud answered a fence update for this take-off. */
    public TakeOffConditions fencesCheckedOnline(boolean value) {
        fencesCheckedOnline = value;
        return this;
    }

    /** The latest fence file or bundle was refused. */
    public TakeOffConditions fencesRefused(boolean value) {
        fencesRefused = value;
        return this;
    }

    /** Since the fences were last confirmed to be current. */
    public TakeOffConditions fencesAgeMillis(long millis) {
        fencesAgeMillis = millis;
        return this;
    }

    /** Where the cell network places the aircraft, in 1e-7 degree. */
    public TakeOffConditions cellPositionE7(int latE7, int lonE7) {
        hasCellPosition = true;
        cellLatE7 = latE7;
        cellLonE7 = lonE7;
        return this;
    }

    public TakeOffConditions noCellPosition() {
        hasCellPosition = false;
        return this;
    }
}
