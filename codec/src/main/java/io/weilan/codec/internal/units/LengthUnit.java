package io.weilan.codec.internal.units;

import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Table;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The units of heights, radii and widths, with the words by which files name them. */
public enum LengthUnit {
    METRE(1, 1, "m|米|metres?|meters?"),
    FOOT(0.3048, 1, "ft|feet|foot"),
    CENTIMETRE(1, 100, "cm"),
    MILLIMETRE(1, 1000, "mm");

    /** A regular expression for a value and its unit, in two groups: {@code 400 ft}, {@code 120米}. */
    static final String VALUE_AND_UNIT = "(?i)(.{1,40}?) ?(" + words(values()) + ")";

    private static final Pattern LENGTH = Pattern.compile(VALUE_AND_UNIT);

    private final double multiplier;
    // Dividing by 100 gives the nearest double to the true length. Multiplying by 0.01 does not always.
    private final double divisor;
    private final Pattern names;

    LengthUnit(double multiplier, double divisor, String names) {
        this.multiplier = multiplier;
        this.divisor = divisor;
        this.names = Pattern.compile(names);
    }

    /** The unit of this name. No name means metres, and an unknown one is refused. */
    public static LengthUnit named(String name) {
        return Stream.of(values())
                .filter(unit -> Texts.key(name).isEmpty() || unit.isNamed(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the unit " + Texts.quote(name) + " is neither m nor ft"));
    }

    /** A regular expression for the names of these units. */
    public static String words(LengthUnit... units) {
        return Stream.of(units).map(unit -> unit.names.pattern()).collect(Collectors.joining("|"));
    }

    public double toMetres(double length) {
        return length * multiplier / divisor;
    }

    /** A length in metres. The text is in this unit, unless it names another. */
    public double parseMetres(String text) {
        return parseMetres(text, Numbers::parse);
    }

    /** As {@link #parseMetres(String)} for a cell, with the decimal mark of its table. */
    public double parseMetres(Table table, int column) {
        return table.parse(column, text -> parseMetres(text, table::parseNumber));
    }

    private double parseMetres(String text, ToDoubleFunction<String> number) {
        Matcher withUnit = LENGTH.matcher(Texts.plain(text));
        return withUnit.matches()
                ? named(withUnit.group(2)).toMetres(number.applyAsDouble(withUnit.group(1)))
                : toMetres(number.applyAsDouble(text));
    }

    boolean isNamed(String name) {
        return names.matcher(Texts.key(name)).matches();
    }
}
