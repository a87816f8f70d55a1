package io.weilan.codec.mht2008;

import io.netty.buffer.ByteBuf;
import io.weilan.codec.internal.fences.MhtValues;
import io.weilan.core.BadInputException;
import io.weilan.core.TimeWindow;

/** The meaning of the two UInt32 of a time window (MH/T 2008 §4.3 and table 5). */
final class RecordWindows {
    private static final long UNBOUNDED = 0xFFFFFFFFL;
    private static final long END_FOR_EVER = 9999;
    private static final long ASCII_9999 = 0x39393939;
    private static final int DAY = TimeWindow.Daily.SECONDS_PER_DAY;

    private RecordWindows() {}

    static TimeWindow read(long begin, long end) {
        boolean sinceAlways =
                begin == UNBOUNDED || begin == 0x7FFFFFFFL || begin == 0x80000000L || begin == MhtValues.ASCII_NONE;
        boolean forEver = end == UNBOUNDED
                || end == END_FOR_EVER
                || end == ASCII_9999
                || end == MhtValues.ASCII_NONE
                || (end == 0 && begin > DAY);
        if (!forEver && begin <= DAY && end <= DAY) {
            return TimeWindow.Daily.utc((int) begin, (int) end);
        }
        return new TimeWindow.Dated(
                sinceAlways ? TimeWindow.SINCE_ALWAYS : begin * 1000, forEver ? TimeWindow.FOR_EVER : end * 1000);
    }

    static void write(TimeWindow window, ByteBuf out) {
        long begin;
        long end;
        if (window instanceof TimeWindow.Daily daily) {
            begin = daily.beginSecondOfDay();
            end = daily.endSecondOfDay();
            if (!daily.equals(TimeWindow.Daily.utc((int) begin, (int) end))) {
                throw new BadInputException("the format's daily windows are in UTC, on every day, and without dates");
            }
        } else {
            TimeWindow.Dated dated = (TimeWindow.Dated) window;
            begin = dated.beginUtcMillis() == TimeWindow.SINCE_ALWAYS ? UNBOUNDED : dated.beginUtcMillis() / 1000;
            end = dated.endUtcMillis() == TimeWindow.FOR_EVER ? UNBOUNDED : dated.endUtcMillis() / 1000;
        }
        if (begin < 0 || end > UNBOUNDED || !read(begin, end).equals(window)) {
            throw new BadInputException("the format cannot hold a time window exactly: it has whole seconds from"
                    + " 1970 to 2106, and a few of them, such as an end of 9999, are codes");
        }
        out.writeIntLE((int) begin).writeIntLE((int) end);
    }
}
