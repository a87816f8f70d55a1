package io.weilan.codec.mht2011;

/**
 * Flight information from the cloud (MH/T 2011 table 16).
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public record Notice(Type type, String content) {
    /** The values of {@code infoType}, from 0 to 2 in this order. Immutable; any thread; allocates nothing. */
    public enum Type {
        GENERAL,
        WARNING,
        /** Also stands for a type that the table does not have. */
        OTHER
    }
}
