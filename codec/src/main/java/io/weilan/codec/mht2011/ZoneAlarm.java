package io.weilan.codec.mht2011;

/**
 * The cloud's alarm about a restricted zone (MH/T 2011 table 15).
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public record ZoneAlarm(Level level, String content) {
    /** The values of {@code level}, from 0 to 2 in this order. Immutable; any thread; allocates nothing. */
    public enum Level {
        /** Also stands for a level that the table does not have. */
        UNCERTAIN,
        ALERT,
        DISTRESS
    }
}
