package io.weilan.link.convert;

import io.weilan.codec.FenceFormat;
import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.core.TimeWindow;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Fits time windows to the MH/T formats. */
final class WindowFitter {
    private static final int DAY = TimeWindow.Daily.SECONDS_PER_DAY;
    private static final long DAY_MILLIS = DAY * 1000L;
    private static final int MAX_LISTED_DAYS = 1000;
    private static final long FIRST_RECORD_MILLIS = 2 * DAY_MILLIS;
    private static final long LAST_RECORD_MILLIS = 0xFFFFFFFEL * 1000;

    private WindowFitter() {}

    /** If windows are given and the result is empty, an allowed area has no time left. */
    static List<TimeWindow> fit(List<TimeWindow> windows, FenceFormat target, LossPolicy losses) {
        if (target == FenceFormat.GEOJSON) {
            return windows;
        }
        List<TimeWindow> fitted = windows.stream()
                .flatMap(window ->
                        window instanceof TimeWindow.Daily daily ? daily(daily, target, losses) : Stream.of(window))
                .flatMap(window -> target == FenceFormat.MHT_2008 && window instanceof TimeWindow.Dated span
                        ? inSeconds(span, losses)
                        : Stream.of(window))
                .distinct()
                .toList();
        if (target == FenceFormat.MHT_2008 && fitted.size() > Mht2008Writer.MAX_WINDOWS) {
            losses.accept("more than 255 time windows", "it is always in force", "the first 255 are kept");
            return losses.restricts() ? List.of(TimeWindow.Dated.ALWAYS) : fitted.subList(0, Mht2008Writer.MAX_WINDOWS);
        }
        return fitted;
    }

    private static Stream<TimeWindow> daily(TimeWindow.Daily daily, FenceFormat target, LossPolicy losses) {
        boolean everyDay = daily.days().size() == DayOfWeek.values().length;
        if (target == FenceFormat.MHT_2008 && everyDay && daily.within().equals(TimeWindow.Dated.ALWAYS)) {
            return inUtc(daily, losses);
        }
        List<TimeWindow> listed = listDays(daily);
        if (!listed.isEmpty() && listed.size() <= Mht2008Writer.MAX_WINDOWS) {
            return listed.stream();
        }
        boolean hours = target == FenceFormat.MHT_2008 && daily.within().endUtcMillis() == TimeWindow.FOR_EVER;
        losses.accept(
                target == FenceFormat.MHT_2008 ? "weekdays, or dates around daily hours" : "daily hours",
                hours ? "the hours hold on every day" : "it is in force from the first date to the last",
                "it is closed during them");
        if (!losses.restricts()) {
            return Stream.empty();
        }
        return hours ? inUtc(daily, losses) : Stream.of(daily.within());
    }

    private static Stream<TimeWindow> inUtc(TimeWindow.Daily daily, LossPolicy losses) {
        int shift = daily.offset().getTotalSeconds();
        int begin = shift == 0 ? daily.beginSecondOfDay() : Math.floorMod(daily.beginSecondOfDay() - shift, DAY);
        int end = shift == 0 ? daily.endSecondOfDay() : Math.floorMod(daily.endSecondOfDay() - shift, DAY);
        if (end == 9999) {
            losses.accept(
                    "hours that end at second 9999, its code for never",
                    "they end a second later",
                    "they end a second sooner");
            end += losses.restricts() ? 1 : -1;
            if (!losses.restricts() && (begin == end || begin == end + 1)) {
                return Stream.empty();
            }
            begin = losses.restricts() && begin == 9999 ? end : begin;
        }
        return Stream.of(TimeWindow.Daily.utc(begin, end));
    }

    /** Each day's hours as a span of its own; none if there are too many days. */
    private static List<TimeWindow> listDays(TimeWindow.Daily daily) {
        TimeWindow.Dated within = daily.within();
        long firstDay = Math.floorDiv(within.beginUtcMillis(), DAY_MILLIS) - 3;
        long lastDay = Math.floorDiv(within.endUtcMillis(), DAY_MILLIS) + 1;
        boolean bounded =
                within.beginUtcMillis() != TimeWindow.SINCE_ALWAYS && within.endUtcMillis() != TimeWindow.FOR_EVER;
        List<TimeWindow> spans = new ArrayList<>();
        for (long day = firstDay; bounded && lastDay - firstDay <= MAX_LISTED_DAYS && day <= lastDay; day++) {
            long opens = day * DAY_MILLIS
                    + 1000L * (daily.beginSecondOfDay() - daily.offset().getTotalSeconds());
            long begin = Math.max(opens, within.beginUtcMillis());
            long end = Math.min(opens + 1000L * daily.lengthSeconds(), within.endUtcMillis());
            if (begin <= end && daily.days().contains(LocalDate.ofEpochDay(day).getDayOfWeek())) {
                spans.add(new TimeWindow.Dated(begin, end));
            }
        }
        return spans;
    }

    private static Stream<TimeWindow> inSeconds(TimeWindow.Dated span, LossPolicy losses) {
        long begin = span.beginUtcMillis();
        long end = span.endUtcMillis();
        boolean early = begin != TimeWindow.SINCE_ALWAYS && begin < FIRST_RECORD_MILLIS;
        boolean late = end != TimeWindow.FOR_EVER && end > LAST_RECORD_MILLIS;
        if (early || late) {
            losses.accept("dates outside 1970 to 2106", "that end is unbounded", "the window is cut to them");
        }
        if (early) {
            begin = losses.restricts() ? TimeWindow.SINCE_ALWAYS : FIRST_RECORD_MILLIS;
        } else if (begin != TimeWindow.SINCE_ALWAYS) {
            begin = -1000 * (long) losses.roundOutward(-begin / 1000.0);
        }
        if (late) {
            end = losses.restricts() ? TimeWindow.FOR_EVER : LAST_RECORD_MILLIS;
        } else if (end != TimeWindow.FOR_EVER) {
            end = 1000 * (long) losses.roundOutward(end / 1000.0);
        }
        if (!early && !late && (begin != span.beginUtcMillis() || end != span.endUtcMillis())) {
            losses.accept("fractions of a second", "the window is rounded outward", "the window is rounded inward");
        }
        return begin <= end ? Stream.of(new TimeWindow.Dated(begin, end)) : Stream.empty();
    }
}
