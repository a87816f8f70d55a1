package io.weilan.fence;

/** A reason against taking off. Any thread may use it; it does not allocate. */
public enum TakeOffReason {
    NO_POSITION("there is no position"),
    INSIDE_RESTRICTION("inside a restriction"),
    OUTSIDE_ALLOWED_AREA("outside the allowed area"),
    /** No fences are loaded and no cloud has said that there are none, or the place is outside their coverage. */
    FENCES_MISSING("no fences are held for this place"),
    /** The set in force is an earlier one. */
    FENCES_REFUSED("the latest fences were refused"),
    FENCES_UNVERIFIED("the fences bear no trusted signature"),
    /** They are past their expiry or the maximum age, or they have an expiry and there is no UTC. */
    FENCES_TOO_OLD("the fences are too old"),
    /** From safety level 2. */
    FENCES_NOT_UPDATED("the fences were not checked online"),
    ACCESS_NOT_VERIFIED("the cloud has not verified access"),
    FORBIDDEN_BY_CLOUD("the cloud forbids take-off"),
    /** From safety level 3. */
    NOT_AUTHORISED_ONLINE("the launch is not authorised online"),
    /** At safety level 4. */
    NO_CELL_POSITION("there is no cell-network position"),
    /** At safety level 4. */
    POSITIONS_DISAGREE("GNSS and cell positions disagree");

    private final String description;

    TakeOffReason(String description) {
        this.description = description;
    }

    /** A few words for the pilot. */
    public String description() {
        return description;
    }
}
