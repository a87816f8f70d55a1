package io.weilan.codec.internal.json;

import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.core.BadInputException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A value in a JSON document, for the load path. Names match in any case, numbers may be quoted, and null counts as
 * absent. A value of the wrong type is refused with its name and the line on which its object or array begins.
 * Immutable.
 */
public final class Json {
    /** A text up to this size is decoded at once. The cloud's messages are small, and a reader's buffers are not. */
    private static final int SMALL_BYTES = 16_384;

    private static final int ABSENT = -1;

    private final JsonTape tape;
    private final int entry;
    private final String name;
    private final int line;

    private Json(JsonTape tape, int entry, String name, int outerLine) {
        this.tape = tape;
        this.entry = entry;
        this.name = name;
        boolean container = entry != ABSENT && tape.type(entry) >= JsonTape.ARRAY;
        line = container ? (int) (tape.payload(entry) >>> Integer.SIZE) : outerLine;
    }

    /** In any encoding that {@link TextInput} knows. */
    public static Json parse(byte[] bytes) {
        TextInput.requireWithinLimit(bytes.length);
        if (bytes.length <= SMALL_BYTES) {
            String text = new String(bytes, StandardCharsets.UTF_8);
            // Plain UTF-8: it has no bad byte, no byte-order mark, and none of the NULs of UTF-16.
            if (text.chars().noneMatch(c -> c == 0xFFFD || c == 0xFEFF || c == 0)) {
                return parse(text);
            }
        }
        return parse(TextInput.open(bytes));
    }

    public static Json parse(String text) {
        return parse(new StringReader(text));
    }

    public static Json parse(Reader text) {
        return new Json(JsonTape.parse(text), 0, "the document", 1);
    }

    /** The first of these members that is present. Of anything but an object, every member is absent. */
    public Json get(String... names) {
        if (isObject()) {
            int end = tape.after(entry);
            for (String wanted : names) {
                for (int member = entry + 1; member < end; member = tape.after(member)) {
                    if (tape.name(member).equalsIgnoreCase(wanted) && tape.type(member) != JsonTape.NULL) {
                        return new Json(tape, member, tape.name(member), line);
                    }
                }
            }
        }
        return new Json(tape, ABSENT, names[0], line);
    }

    /** Whether any of these members is present. */
    public boolean has(String... names) {
        return get(names).isPresent();
    }

    /** This value if it is present, else the other. */
    public Json or(Json other) {
        return isPresent() ? this : other;
    }

    /** The items of an array. An absent value has none, and any other value is its own single item. */
    public Iterable<Json> items() {
        if (isArray()) {
            return this::children;
        }
        return isPresent() ? List.of(this) : List.of();
    }

    /** The members of an object, each with its {@link #name}; none for any other value. */
    public Iterable<Json> members() {
        return isObject() ? this::children : List.of();
    }

    /** Converts each of the {@link #items}. */
    public <T> List<T> map(Function<Json, T> convert) {
        List<T> converted = new ArrayList<>();
        items().forEach(item -> converted.add(convert.apply(item)));
        return converted;
    }

    /** One of the {@link #items}, absent beyond the last. It takes time in proportion to the index. */
    public Json item(int index) {
        int at = 0;
        for (Json item : items()) {
            if (at++ == index) {
                return item;
            }
        }
        return new Json(tape, ABSENT, "item " + (index + 1) + " of " + name, line);
    }

    /** The name of this member, or of the array that holds this item. */
    public String name() {
        return name;
    }

    public int line() {
        return line;
    }

    public boolean isPresent() {
        return type() != JsonTape.NULL;
    }

    /** Absent, or a string of nothing but spaces. */
    public boolean isBlank() {
        return !isPresent() || (isString() && tape.string(entry).isBlank());
    }

    public boolean isObject() {
        return type() == JsonTape.OBJECT;
    }

    public boolean isArray() {
        return type() == JsonTape.ARRAY;
    }

    public boolean isString() {
        return type() == JsonTape.STRING;
    }

    /** A string, number or boolean as text; empty when absent. */
    public String text() {
        return switch (type()) {
            case JsonTape.NULL -> "";
            case JsonTape.STRING -> tape.string(entry);
            case JsonTape.BOOLEAN -> Boolean.toString(tape.payload(entry) != 0);
            case JsonTape.WHOLE -> Long.toString(tape.payload(entry));
            case JsonTape.REAL -> Numbers.format(number());
            default -> throw refuse("must be a text or a number");
        };
    }

    /** A finite number, quoted or not. */
    public double number() {
        double value = switch (type()) {
            case JsonTape.WHOLE -> (double) tape.payload(entry);
            case JsonTape.REAL -> Double.longBitsToDouble(tape.payload(entry));
            case JsonTape.STRING -> parseText(Numbers::parse);
            default -> throw refuse(isPresent() ? "must be a number" : "is missing");
        };
        if (!Double.isFinite(value)) {
            throw refuse("is not a finite number");
        }
        return value;
    }

    /** As {@link #number}, but NaN when the value is absent. */
    public double numberOrNaN() {
        return isPresent() ? number() : Double.NaN;
    }

    /** A length in metres. The value is in {@code unit}, unless it is a text that names another. */
    public double metres(LengthUnit unit) {
        return isString() ? parseText(unit::parseMetres) : unit.toMetres(number());
    }

    /** As {@link #metres} for a value in metres, but NaN when the value is absent. */
    public double metresOrNaN() {
        return isPresent() ? metres(LengthUnit.METRE) : Double.NaN;
    }

    /** A whole number, quoted or not. */
    public long whole() {
        if (type() == JsonTape.WHOLE) {
            return tape.payload(entry);
        }
        if (isString() && text().matches("-?\\d{1,18}")) {
            return Long.parseLong(text());
        }
        double value = number();
        if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
            throw refuse("must be a whole number, not " + value);
        }
        return (long) value;
    }

    /** True or false, yes or no, 1 or 0. */
    public boolean flag() {
        return switch (Texts.plain(text()).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw refuse(isPresent() ? "must be true or false, not " + Texts.quote(text()) : "is missing");
        };
    }

    /** Applies a parser to {@link #text}, and puts the place in front of its refusal. */
    public <T> T parseText(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            throw e.at("line " + line + ": " + Texts.printable(name));
        }
    }

    /** A refusal that reads "line 7: radius " and then the cause. */
    public BadInputException refuse(String cause) {
        return new BadInputException("line " + line + ": " + Texts.printable(name) + " " + cause);
    }

    private int type() {
        return entry == ABSENT ? JsonTape.NULL : tape.type(entry);
    }

    private Iterator<Json> children() {
        return IntStream.iterate(entry + 1, child -> child < tape.after(entry), tape::after)
                .mapToObj(child -> new Json(tape, child, isObject() ? tape.name(child) : name, line))
                .iterator();
    }
}
