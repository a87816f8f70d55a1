package io.weilan.fence.engine;

import io.weilan.core.Fence;
import io.weilan.core.TimeWindow;
import java.time.DayOfWeek;
import java.util.List;

/** The time windows of all fences in one array, in Unix milliseconds. Immutable. */
final class Windows {
    static final long NEVER = Long.MAX_VALUE;

    private static final long DAY_MILLIS = 86_400_000;
    private static final int BEGIN = 0;
    private static final int END = 1;
    private static final int DAILY_BEGIN = 2;
    private static final int DAILY_LENGTH = 3;
    /** Bit n is set when the window begins on days whose number since 1970 leaves n over 7. None if it is dated. */
    private static final int DAYS = 4;

    private static final int STRIDE = 5;

    private final int[] firstOfFence;
    private final long[] windows;

    Windows(List<Fence> fences) {
        firstOfFence = new int[fences.size() + 1];
        windows = new long
                [fences.stream().mapToInt(fence -> fence.windows().size()).sum() * STRIDE];
        int at = 0;
        for (int fence = 0; fence < fences.size(); fence++) {
            for (TimeWindow window : fences.get(fence).windows()) {
                TimeWindow.Dated span =
                        window instanceof TimeWindow.Daily daily ? daily.within() : (TimeWindow.Dated) window;
                windows[at + BEGIN] = span.beginUtcMillis();
                windows[at + END] = span.endUtcMillis();
                if (window instanceof TimeWindow.Daily daily) {
                    windows[at + DAILY_BEGIN] =
                            1000L * (daily.beginSecondOfDay() - daily.offset().getTotalSeconds());
                    windows[at + DAILY_LENGTH] = 1000L * daily.lengthSeconds();
                    for (DayOfWeek day : daily.days()) {
                        windows[at + DAYS] |= 1L << Math.floorMod(day.getValue() - DayOfWeek.THURSDAY.getValue(), 7);
                    }
                }
                at += STRIDE;
            }
            firstOfFence[fence + 1] = at;
        }
    }

    int count(int fence) {
        return (firstOfFence[fence + 1] - firstOfFence[fence]) / STRIDE;
    }

    /** Whether a fence is in force whatever the time. */
    boolean isPermanent(int fence) {
        for (int at = firstOfFence[fence]; at < firstOfFence[fence + 1]; at += STRIDE) {
            if (windows[at + DAYS] == 0
                    && windows[at + BEGIN] == TimeWindow.SINCE_ALWAYS
                    && windows[at + END] == NEVER) {
                return true;
            }
        }
        return firstOfFence[fence] == firstOfFence[fence + 1];
    }

    /** The first moment from the given one at which the fence is in force, or {@link #NEVER}. */
    long nextInForce(int fence, long utcMillis) {
        long next = firstOfFence[fence] == firstOfFence[fence + 1] ? utcMillis : NEVER;
        for (int at = firstOfFence[fence]; at < firstOfFence[fence + 1]; at += STRIDE) {
            long from = Math.max(utcMillis, windows[at + BEGIN]);
            if (windows[at + DAYS] != 0 && from < NEVER / 2) {
                from = Math.max(from, occurrenceFrom(at, from));
            }
            if (from <= windows[at + END]) {
                next = Math.min(next, from);
            }
        }
        return next;
    }

    /** The latest end of the windows open at the given moment; before that moment if none is. */
    long inForceUntil(int fence, long utcMillis) {
        long until = firstOfFence[fence] == firstOfFence[fence + 1] ? NEVER : utcMillis - 1;
        for (int at = firstOfFence[fence]; at < firstOfFence[fence + 1]; at += STRIDE) {
            long begin = windows[at + BEGIN];
            long end = windows[at + END];
            if (windows[at + DAYS] != 0) {
                long occurrence = occurrenceFrom(at, utcMillis);
                begin = Math.max(begin, occurrence);
                end = Math.min(end, occurrence + windows[at + DAILY_LENGTH]);
            }
            if (begin <= utcMillis) {
                until = Math.max(until, end);
            }
        }
        return until;
    }

    /** The begin of the first occurrence of a daily window that has not ended by the given moment. */
    private long occurrenceFrom(int at, long utcMillis) {
        long day = -Math.floorDiv(windows[at + DAILY_BEGIN] + windows[at + DAILY_LENGTH] - utcMillis, DAY_MILLIS);
        while ((windows[at + DAYS] >> Math.floorMod(day, 7) & 1) == 0) {
            day++;
        }
        return day * DAY_MILLIS + windows[at + DAILY_BEGIN];
    }
}
