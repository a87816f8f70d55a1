package io.weilan.codec.internal.units;

import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Latitudes and longitudes in decimal degrees, degrees and minutes, or degrees, minutes and seconds. */
public final class Angles {
    private static final int MAX_LENGTH = 80;
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
    private static final Pattern PARTS = Pattern.compile(
            "([+-])?" + NUMBER + "(?:[° :-]+(?:" + NUMBER + "(?:[' :-]+(?:" + NUMBER + "[\"' ]*)?)?)?)?");
    private static final Pattern LETTERS_FIRST = Pattern.compile("([NSEW][^NSEW]+?)[,;/ ]*([NSEW][^NSEW]+)");
    private static final Pattern LETTERS_LAST = Pattern.compile("([^NSEW]+[NSEW])[,;/ ]*([^NSEW]+[NSEW])");
    private static final Pattern NO_LETTERS = Pattern.compile("([^NSEW,;/]+?) *[,;/] *([^NSEW,;/]+)|(\\S+) +(\\S+)");

    /** Published tables have minutes such as 60.0 and 60.1. These are accepted, and carry into the degrees. */
    private static final int MINUTES_BOUND = 61;

    private Angles() {}

    public static double parseLatitude(String text) {
        return degrees(normalise(text), 'N', 'S', text);
    }

    public static double parseLongitude(String text) {
        return degrees(normalise(text), 'E', 'W', text);
    }

    /** Both angles in one text. Without hemisphere letters, one of them must be too large for a latitude. */
    public static Position parsePosition(String text) {
        String normal = normalise(text);
        for (Pattern lettered : List.of(LETTERS_FIRST, LETTERS_LAST)) {
            Matcher pair = lettered.matcher(normal);
            if (pair.matches()) {
                boolean latFirst = pair.group(1).contains("N") || pair.group(1).contains("S");
                return Position.ofDegrees(
                        degrees(pair.group(latFirst ? 1 : 2), 'N', 'S', text),
                        degrees(pair.group(latFirst ? 2 : 1), 'E', 'W', text));
            }
        }
        Matcher pair = NO_LETTERS.matcher(normal);
        if (!pair.matches()) {
            throw notAnAngle(text);
        }
        int group = pair.group(1) == null ? 3 : 1;
        double first = degrees(pair.group(group), 'E', 'W', text);
        double second = degrees(pair.group(group + 1), 'E', 'W', text);
        if (Math.abs(first) <= 90 && Math.abs(second) <= 90) {
            throw new BadInputException(
                    Texts.quote(text) + " is ambiguous: mark the latitude with N or S and the longitude with E or W");
        }
        return Math.abs(first) > 90 ? Position.ofDegrees(second, first) : Position.ofDegrees(first, second);
    }

    private static String normalise(String text) {
        if (text.length() > MAX_LENGTH) {
            throw notAnAngle(text);
        }
        return Texts.plain(text)
                .toUpperCase(Locale.ROOT)
                .replace("北纬", "N")
                .replace("南纬", "S")
                .replace("东经", "E")
                .replace("西经", "W")
                .replaceAll("[º˚度]", "°")
                .replaceAll("[′’‘`´ʹ分]", "'")
                .replaceAll("[″”“〃ʺ秒]", "\"")
                .replaceAll("\\s+", " ");
    }

    private static double degrees(String normal, char positive, char negative, String original) {
        String letter = "[" + positive + negative + "]";
        String digits = normal.strip().replaceFirst("^" + letter + "|" + letter + "$", "");
        boolean lettered = digits.length() < normal.strip().length();
        Matcher parts = PARTS.matcher((lettered ? unpack(digits.strip()) : digits).strip());
        if (!parts.matches() || (lettered && parts.group(1) != null)) {
            throw notAnAngle(original);
        }
        double degrees = part(parts.group(2));
        double minutes = part(parts.group(3));
        double seconds = part(parts.group(4));
        boolean fractionInside = (parts.group(3) != null && degrees % 1 != 0) || (seconds > 0 && minutes % 1 != 0);
        if (minutes >= MINUTES_BOUND || seconds >= MINUTES_BOUND || fractionInside) {
            throw notAnAngle(original);
        }
        double value = degrees + minutes / 60 + seconds / 3600;
        return "-".equals(parts.group(1)) || normal.indexOf(negative) >= 0 ? -value : value;
    }

    /** Aeronautical publications leave out the marks: 401342N, E11631.7. */
    private static String unpack(String digits) {
        return digits.replaceFirst("^(\\d{2,3})(\\d\\d)(\\d\\d(\\.\\d+)?)$", "$1 $2 $3")
                .replaceFirst("^(\\d{2,3})(\\d\\d(\\.\\d+)?)$", "$1 $2");
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }

    private static BadInputException notAnAngle(String text) {
        return new BadInputException(
                Texts.quote(text) + " is not a coordinate; write it like N40°13.7′, N40°13′42″ or 40.22833");
    }
}
