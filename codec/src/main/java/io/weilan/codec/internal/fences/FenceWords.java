package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.units.Times;
import io.weilan.core.Fence;
import io.weilan.core.HeightLimit;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A fence's heights and times, in words. */
public final class FenceWords {
    private FenceWords() {}

    public static List<String> heights(Fence fence) {
        return fence.volumes().stream().map(FenceWords::band).distinct().toList();
    }

    public static List<String> times(Fence fence) {
        return fence.windows().isEmpty()
                ? List.of("always")
                : fence.windows().stream().map(FenceWords::window).toList();
    }

    private static String band(Volume volume) {
        return range(limit(volume.floor()), limit(volume.ceiling()), "up to ", "any height");
    }

    private static String limit(HeightLimit limit) {
        if (!limit.isBounded()) {
            return "";
        }
        String frame = switch (limit.frame()) {
            case TAKE_OFF -> "take-off";
            case GROUND -> "ground";
            case SEA_LEVEL -> "sea level";
        };
        BigDecimal metres = BigDecimal.valueOf(Math.round(limit.metres() * 100), 2);
        return metres.stripTrailingZeros().toPlainString() + " m above " + frame;
    }

    private static String window(TimeWindow window) {
        return window instanceof TimeWindow.Daily daily ? daily(daily) : dated((TimeWindow.Dated) window);
    }

    private static String dated(TimeWindow.Dated dated) {
        return range(Times.format(dated.beginUtcMillis()), Times.format(dated.endUtcMillis()), "until ", "always");
    }

    private static String daily(TimeWindow.Daily daily) {
        String days = daily.days().size() == DayOfWeek.values().length
                ? "daily"
                : daily.days().stream()
                        .sorted()
                        .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                        .collect(Collectors.joining(", "));
        String zone = daily.offset().equals(ZoneOffset.UTC) ? " UTC" : " UTC" + daily.offset();
        String within = daily.within().equals(TimeWindow.Dated.ALWAYS) ? "" : ", " + dated(daily.within());
        return days + " " + clock(daily.beginSecondOfDay()) + " to " + clock(daily.endSecondOfDay()) + zone + within;
    }

    private static String clock(int secondOfDay) {
        return Times.formatTimeOfDay(secondOfDay).replaceFirst(":00$", "");
    }

    /** An end that is empty is unbounded. */
    private static String range(String begin, String end, String beforeEndAlone, String unbounded) {
        if (begin.isEmpty()) {
            return end.isEmpty() ? unbounded : beforeEndAlone + end;
        }
        return "from " + begin + (end.isEmpty() ? "" : " to " + end);
    }
}
