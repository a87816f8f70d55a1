package io.weilan.core;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Set;

/**
 * When a fence is in force. Both ends belong to the window.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public sealed interface TimeWindow {
    /** The begin of a window that has always been open. */
    long SINCE_ALWAYS = Long.MIN_VALUE;

    /** The end of a window that never closes. */
    long FOR_EVER = Long.MAX_VALUE;

    /** One span of time. Immutable; making one allocates. */
    record Dated(long beginUtcMillis, long endUtcMillis) implements TimeWindow {
        public static final Dated ALWAYS = new Dated(SINCE_ALWAYS, FOR_EVER);

        public Dated {
            if (endUtcMillis < beginUtcMillis) {
                throw new BadInputException("a time window ends (" + Instant.ofEpochMilli(endUtcMillis)
                        + ") before it begins (" + Instant.ofEpochMilli(beginUtcMillis) + ")");
            }
        }
    }

    /**
     * The same hours on some days of each week. It runs over midnight when the end is before the begin, and for 24
     * hours when they are equal. Immutable; making one allocates.
     *
     * @param days the days on which it begins
     * @param offset of the clock that the seconds and the days are read on
     * @param within the span outside which it never applies
     */
    record Daily(int beginSecondOfDay, int endSecondOfDay, Set<DayOfWeek> days, ZoneOffset offset, Dated within)
            implements TimeWindow {
        public static final int SECONDS_PER_DAY = 86_400;

        public Daily {
            days = Set.copyOf(days);
            if (Math.min(beginSecondOfDay, endSecondOfDay) < 0
                    || Math.max(beginSecondOfDay, endSecondOfDay) > SECONDS_PER_DAY) {
                throw new BadInputException("a daily window runs from second " + beginSecondOfDay + " to "
                        + endSecondOfDay + "; a day has 0 to " + SECONDS_PER_DAY);
            }
            if (days.isEmpty()) {
                throw new BadInputException("a daily window names no day");
            }
        }

        /** Every day, in seconds of the UTC day. */
        public static Daily utc(int beginSecondOfDay, int endSecondOfDay) {
            return new Daily(
                    beginSecondOfDay, endSecondOfDay, EnumSet.allOf(DayOfWeek.class), ZoneOffset.UTC, Dated.ALWAYS);
        }

        /** Above 0 and at most a day. */
        public int lengthSeconds() {
            int length = Math.floorMod(endSecondOfDay - beginSecondOfDay, SECONDS_PER_DAY);
            return length == 0 ? SECONDS_PER_DAY : length;
        }
    }
}
