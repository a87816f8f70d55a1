package io.weilan.codec.internal.units;

import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.core.TimeWindow;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times in ISO 8601, in the spellings of MH/T 2008 §4.3 and MH/T 2011, and as spreadsheets save them. */
public final class Times {
    private static final int MAX_LENGTH = 64;
    private static final long MILLIS_PER_DAY = 86_400_000;
    private static final Pattern UNIX_SECONDS = Pattern.compile("\\d{9,10}([.,]\\d+)?");
    private static final Pattern UNIX_MILLIS = Pattern.compile("\\d{12,13}");
    private static final Pattern WEEKDAY = Pattern.compile("^(UTC|(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,?) *");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<y>\\d{4}) ?[-/.年] ?(?<m>\\d{1,2}) ?[-/.月] ?(?<d>\\d{1,2}) ?日?");
    private static final Pattern MONTH = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])");
    private static final Pattern COMPACT = Pattern.compile("(?<y>\\d{4})(?<m>\\d\\d)(?<d>\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(?<d>\\d{1,2})\\.?[ -](?<m>[A-Z]{3,9})\\.?[ -](?<y>\\d{4})");
    private static final Pattern NAME_THEN_DAY = Pattern.compile("(?<m>[A-Z]{3,9})\\.? (?<d>\\d{1,2}),? (?<y>\\d{4})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})");
    private static final Pattern ZONE = Pattern.compile(" *(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])(\\d{1,2}?):?(\\d\\d)??)$");
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2})[:时](\\d{1,2})分?(?:[.:]?(\\d{3})|:?(\\d{1,2})秒?(?:[.:,](\\d{1,9}))?)? ?(AM|PM)?");
    private static final Pattern COMPACT_CLOCK = Pattern.compile("^(\\d\\d)(\\d\\d)(?=(\\d\\d([.,]\\d+)?)?$)");

    /**
     * A time of day.
     *
     * @param millisOfDay up to and including 24:00
     * @param offset null when the text names none
     */
    public record TimeOfDay(int millisOfDay, @Nullable ZoneOffset offset) {}

    private Times() {}

    /** Unix milliseconds. A text that names no offset is read in {@code zone}; a date alone is its first moment. */
    public static long parseUtcMillis(String text, ZoneId zone) {
        return parse(text, zone, 0);
    }

    /** As {@link #parseUtcMillis}, but a date alone lasts to its end. */
    public static long parseEndUtcMillis(String text, ZoneId zone) {
        return parse(text, zone, MILLIS_PER_DAY);
    }

    /**
     * A span whose ends may each be unbounded: empty, {@code NONE} or {@code 9999}, or for the begin {@code 0}. A date
     * alone stands for all of its day, and a month, like {@code 2027-03}, for all of its days.
     */
    public static TimeWindow.Dated parseSpan(String begin, String end, ZoneId zone) {
        return new TimeWindow.Dated(
                isUnbounded(begin) || Texts.plain(begin).equals("0")
                        ? TimeWindow.SINCE_ALWAYS
                        : parseUtcMillis(dayOfMonth(begin, false), zone),
                isUnbounded(end) ? TimeWindow.FOR_EVER : parseEndUtcMillis(dayOfMonth(end, true), zone));
    }

    public static TimeOfDay parseTimeOfDay(String text) {
        try {
            return timeOfDay(normalise(text));
        } catch (DateTimeException e) {
            throw new BadInputException(Texts.quote(text) + " is not a time of day; write it like 08:30:00Z", e);
        }
    }

    /** One end of a span in ISO 8601, or an empty text if it is unbounded. */
    public static String format(long utcMillis) {
        boolean unbounded = utcMillis == TimeWindow.SINCE_ALWAYS || utcMillis == TimeWindow.FOR_EVER;
        return unbounded ? "" : Instant.ofEpochMilli(utcMillis).toString();
    }

    /** Like {@code 08:30:00}. The end of the day is {@code 24:00:00}. */
    public static String formatTimeOfDay(int second) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60);
    }

    /** A duration, like {@code 0:04:55.0}. */
    public static String formatElapsed(long millis) {
        long seconds = millis / 1000;
        return String.format(
                Locale.ROOT, "%d:%02d:%02d.%d", seconds / 3600, seconds / 60 % 60, seconds % 60, millis / 100 % 10);
    }

    private static boolean isUnbounded(String text) {
        return Set.of("", "NONE", "9999", "UTCNONE", "UTC9999")
                .contains(Texts.plain(text).toUpperCase(Locale.ROOT).replace(" ", ""));
    }

    /** The first or the last day of a text that is a month. Any other text stays as it is. */
    private static String dayOfMonth(String text, boolean last) {
        if (!MONTH.matcher(Texts.plain(text)).matches()) {
            return text;
        }
        YearMonth month = YearMonth.parse(Texts.plain(text));
        return (last ? month.atEndOfMonth() : month.atDay(1)).toString();
    }

    private static long parse(String text, ZoneId zone, long millisOfBareDate) {
        try {
            String normal = WEEKDAY.matcher(normalise(text)).replaceFirst("");
            if (UNIX_SECONDS.matcher(normal).matches()) {
                return Math.round(Double.parseDouble(normal.replace(',', '.')) * 1000);
            }
            if (UNIX_MILLIS.matcher(normal).matches() && !isCompactMinute(normal)) {
                return Long.parseLong(normal);
            }
            DatePrefix date = datePrefix(normal);
            String rest = normal.substring(date.length()).replaceFirst("^[T ,_]+", "");
            TimeOfDay time = rest.isEmpty() ? new TimeOfDay((int) millisOfBareDate, null) : timeOfDay(rest);
            LocalDateTime local = date.date().atStartOfDay().plus(Duration.ofMillis(time.millisOfDay()));
            ZoneOffset offset = time.offset();
            return local.atZone(offset == null ? zone : offset).toInstant().toEpochMilli();
        } catch (DateTimeException e) {
            throw new BadInputException(
                    Texts.quote(text) + " is not a date and time; write it like 2027-03-01T08:30:00Z", e);
        }
    }

    /** 202703010830 is a date and a time. Read as Unix milliseconds, it would be a day in 1976. */
    private static boolean isCompactMinute(String digits) {
        return digits.length() == 12 && digits.startsWith("20");
    }

    private static String normalise(String text) {
        String plain = Texts.plain(text);
        if (plain.length() > MAX_LENGTH) {
            throw new DateTimeException("too long");
        }
        return plain.toUpperCase(Locale.ROOT);
    }

    private record DatePrefix(LocalDate date, int length) {}

    private static DatePrefix datePrefix(String text) {
        for (Pattern pattern : List.of(YEAR_FIRST, COMPACT, DAY_THEN_NAME, NAME_THEN_DAY)) {
            Matcher date = pattern.matcher(text);
            if (date.lookingAt()) {
                int year = Integer.parseInt(date.group("y"));
                return new DatePrefix(
                        LocalDate.of(year, month(date.group("m")), Integer.parseInt(date.group("d"))), date.end());
            }
        }
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.lookingAt()) {
            throw new DateTimeException("no date");
        }
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        boolean dayFirst = date.group(2).equals(".") || first > 12;
        if (!dayFirst && second <= 12 && first != second) {
            throw new BadInputException(Texts.quote(text)
                    + " is ambiguous: is the day or the month first? Write the year first, like 2027-03-01");
        }
        int year = Integer.parseInt(date.group(4));
        return new DatePrefix(LocalDate.of(year, dayFirst ? second : first, dayFirst ? first : second), date.end());
    }

    private static Month month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Month.of(Integer.parseInt(text));
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("no such month"));
    }

    private static TimeOfDay timeOfDay(String text) {
        Matcher zone = ZONE.matcher(text);
        boolean zoned = zone.find();
        String digits = zoned ? text.substring(0, zone.start()) : text;
        Matcher clock = CLOCK.matcher(COMPACT_CLOCK.matcher(digits).replaceFirst("$1:$2"));
        if (!clock.matches()) {
            throw new DateTimeException("no time of day");
        }
        int hour = number(clock.group(1));
        int minute = number(clock.group(2));
        int second = number(clock.group(4));
        String fraction = clock.group(3) != null ? clock.group(3) : clock.group(5);
        int millis = fraction == null ? 0 : number((fraction + "00").substring(0, 3));
        if (clock.group(6) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(6).equals("PM") ? 12 : 0);
        }
        int millisOfDay = ((hour * 60 + minute) * 60 + second) * 1000 + millis;
        if (minute > 59 || second > 60 || millisOfDay > MILLIS_PER_DAY) {
            throw new DateTimeException("beyond the clock");
        }
        return new TimeOfDay(millisOfDay, zoned ? offset(zone) : null);
    }

    private static ZoneOffset offset(Matcher zone) {
        int sign = "-".equals(zone.group(1)) ? -1 : 1;
        String all = zone.group().replaceAll("[^0-9]", "");
        int hourDigits = all.length() > 2 ? all.length() - 2 : all.length();
        return ZoneOffset.ofHoursMinutes(
                sign * number(all.substring(0, hourDigits)), sign * number(all.substring(hourDigits)));
    }

    private static int number(@Nullable String digits) {
        return digits == null || digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }
}
