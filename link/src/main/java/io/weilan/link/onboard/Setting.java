package io.weilan.link.onboard;

import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One setting: its key in a properties file, its type and its default. {@link Settings} has them all.
 *
 * <p>Immutable, so any thread may use it. Its methods allocate nothing.
 */
public final class Setting<T> {
    private static final int MAX_TEXT_CHARS = 1024;
    private static final Pattern AMOUNT_AND_UNIT = Pattern.compile("(.*?) *([a-z]+)");
    private static final Map<String, Long> MILLIS_IN = Map.of("ms", 1L, "s", 1000L, "min", 60_000L, "h", 3_600_000L);

    private final String key;
    private final T defaultValue;
    private final BiFunction<String, Path, T> parser;
    private final Predicate<T> allowed;
    private final String rule;
    private final boolean secret;

    private Setting(
            String key,
            T defaultValue,
            BiFunction<String, Path, T> parser,
            Predicate<T> allowed,
            String rule,
            boolean secret) {
        this.key = key;
        this.defaultValue = defaultValue;
        this.parser = parser;
        this.allowed = allowed;
        this.rule = rule;
        this.secret = secret;
    }

    public String key() {
        return key;
    }

    public T defaultValue() {
        return defaultValue;
    }

    @Override
    public String toString() {
        return key;
    }

    /** A relative path starts from {@code folder}. */
    T parse(String text, Path folder) {
        try {
            return check(parser.apply(text.strip(), folder));
        } catch (BadInputException e) {
            throw String.valueOf(e.getMessage()).startsWith(key) ? e : e.at(key);
        } catch (InvalidPathException | DateTimeException e) {
            throw new BadInputException(key + ": " + Texts.printable(String.valueOf(e.getMessage())), e);
        }
    }

    T check(T value) {
        if (!allowed.test(value)) {
            throw new BadInputException(key + " must be " + rule);
        }
        return value;
    }

    boolean isSecret() {
        return secret;
    }

    static Setting<String> text(String key, String defaultValue) {
        return text(key, defaultValue, false);
    }

    /** Its value appears in no message. */
    static Setting<String> secret(String key) {
        return text(key, "", true);
    }

    static Setting<List<String>> texts(String key) {
        return of(key, List.of(), (text, folder) -> split(text));
    }

    static Setting<Optional<Path>> path(String key) {
        return of(
                key,
                Optional.empty(),
                (text, folder) -> text.isEmpty() ? Optional.empty() : Optional.of(folder.resolve(text)));
    }

    static Setting<List<Path>> paths(String key) {
        return of(
                key,
                List.of(),
                (text, folder) -> split(text).stream().map(folder::resolve).toList());
    }

    static Setting<ZoneId> zone(String key, ZoneId defaultValue) {
        return of(key, defaultValue, (text, folder) -> ZoneId.of(Texts.plain(text)));
    }

    static Setting<Boolean> flag(String key, boolean defaultValue) {
        return of(key, defaultValue, (text, folder) -> switch (Texts.plain(text).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new BadInputException(key + " must be true or false, not " + Texts.quote(text));
        });
    }

    static Setting<Integer> whole(String key, int defaultValue, int least, int most) {
        String rule = "a whole number from " + least + " to " + most;
        BiFunction<String, Path, Integer> parser = (text, folder) -> {
            double value = Numbers.parse(text);
            if (value != (int) value) {
                throw new BadInputException(key + " must be " + rule);
            }
            return (int) value;
        };
        return new Setting<>(key, defaultValue, parser, value -> value >= least && value <= most, rule, false);
    }

    static Setting<Long> version(String key) {
        String rule = "a whole number, 0 or more, of at most 18 digits";
        BiFunction<String, Path, Long> parser =
                (text, folder) -> Texts.plain(text).matches("[0-9]{1,18}") ? Long.parseLong(Texts.plain(text)) : -1L;
        return new Setting<>(key, 0L, parser, value -> value >= 0, rule, false);
    }

    static Setting<Double> real(String key, double defaultValue, double least, double most) {
        String rule = "from " + Numbers.format(least) + " to " + Numbers.format(most);
        return new Setting<>(
                key,
                defaultValue,
                (text, folder) -> Numbers.parse(text),
                value -> value >= least && value <= most,
                rule,
                false);
    }

    /** NaN by default, and when left empty. */
    static Setting<Double> realOrUnset(String key, double least, double most) {
        Setting<Double> given = real(key, Double.NaN, least, most);
        return new Setting<>(
                key,
                Double.NaN,
                (text, folder) -> text.isEmpty() ? Double.NaN : Numbers.parse(text),
                value -> value.isNaN() || given.allowed.test(value),
                given.rule,
                false);
    }

    /** From a millisecond to 18 hours, which is about MQTT's longest keep-alive. */
    static Setting<Duration> duration(String key, Duration defaultValue) {
        BiFunction<String, Path, Duration> parser = (text, folder) -> {
            Matcher parts = AMOUNT_AND_UNIT.matcher(Texts.plain(text).toLowerCase(Locale.ROOT));
            Long unit = parts.matches() ? MILLIS_IN.get(parts.group(2)) : null;
            if (unit == null) {
                throw new BadInputException(key + " needs a unit, ms, s, min or h, and is " + Texts.quote(text));
            }
            return Duration.ofMillis(Math.round(Numbers.parse(parts.group(1)) * unit));
        };
        Predicate<Duration> allowed =
                value -> value.compareTo(Duration.ofMillis(1)) >= 0 && value.compareTo(Duration.ofHours(18)) <= 0;
        return new Setting<>(key, defaultValue, parser, allowed, "from 1 ms to 18 h", false);
    }

    static <E extends Enum<E>> Setting<E> choice(String key, E defaultValue) {
        return choice(
                key, defaultValue, List.of(defaultValue.getDeclaringClass().getEnumConstants()));
    }

    static <E extends Enum<E>> Setting<E> choice(String key, E defaultValue, List<E> choices) {
        String rule = choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .collect(Collectors.joining(", ", "one of ", ""));
        BiFunction<String, Path, E> parser = (text, folder) -> choices.stream()
                .filter(choice -> Texts.key(choice.name()).equals(Texts.key(text)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(key + " must be " + rule + ", not " + Texts.quote(text)));
        return new Setting<>(key, defaultValue, parser, choices::contains, rule, false);
    }

    private static Setting<String> text(String key, String defaultValue, boolean secret) {
        int most = secret ? Character.MAX_VALUE : MAX_TEXT_CHARS;
        return new Setting<>(
                key,
                defaultValue,
                (text, folder) -> text,
                text -> text.length() <= most,
                "at most " + most + " characters long",
                secret);
    }

    private static <T> Setting<T> of(String key, T defaultValue, BiFunction<String, Path, T> parser) {
        return new Setting<>(key, defaultValue, parser, value -> true, "", false);
    }

    private static List<String> split(String text) {
        return Arrays.stream(text.split("[,;，；]", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
