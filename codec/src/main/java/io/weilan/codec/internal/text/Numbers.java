package io.weilan.codec.internal.text;

import io.weilan.core.BadInputException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Numbers as people type them: decimal commas, grouped thousands, full-width digits. */
public final class Numbers {
    private static final int MAX_LENGTH = 64;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2}([, ']\\d{3})+(\\.\\d+)?");
    private static final Pattern COMMA_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2}([. ']\\d{3})+,\\d+");

    /** What is known of the decimal mark of a file. It matters only for texts like 1,234 and 1.234. */
    public enum DecimalMark {
        UNKNOWN,
        POINT,
        COMMA
    }

    private Numbers() {}

    /** A finite number. {@code 1,234} is refused as ambiguous. */
    public static double parse(String text) {
        return parse(text, DecimalMark.UNKNOWN);
    }

    public static double parse(String text, DecimalMark mark) {
        String plain = Texts.plain(text);
        if (plain.length() > MAX_LENGTH) {
            throw notANumber(text);
        }
        if (ONE_GROUP.matcher(plain).matches() && plain.contains(",") != (mark == DecimalMark.COMMA)) {
            throw new BadInputException(Texts.quote(text) + " is ambiguous: is the mark a decimal one or for"
                    + " thousands? Write it without grouping, with the decimal mark of the other numbers");
        }
        String digits = plain.replace(',', '.');
        if (!PLAIN.matcher(digits).matches()) {
            if (POINT_DECIMAL.matcher(plain).matches()) {
                digits = plain.replaceAll("[, ']", "");
            } else if (COMMA_DECIMAL.matcher(plain).matches()) {
                digits = plain.replaceAll("[. ']", "").replace(',', '.');
            } else {
                throw notANumber(text);
            }
        }
        double value = Double.parseDouble(digits);
        if (!Double.isFinite(value)) {
            throw notANumber(text);
        }
        return value;
    }

    /** The decimal mark that this text shows for certain, if any. */
    public static DecimalMark markOf(String text) {
        int comma = text.lastIndexOf(',');
        int point = text.lastIndexOf('.');
        if (comma == point || ONE_GROUP.matcher(text).matches()) {
            return DecimalMark.UNKNOWN;
        }
        return comma > point ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** Without an exponent or trailing zeros. */
    public static String format(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static BadInputException notANumber(String text) {
        return new BadInputException(Texts.quote(text) + " is not a finite number");
    }
}
