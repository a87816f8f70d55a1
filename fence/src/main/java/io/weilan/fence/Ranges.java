package io.weilan.fence;

import io.weilan.core.BadInputException;
import java.math.BigDecimal;

/** Checks a setting against its range. */
final class Ranges {
    private Ranges() {}

    static double require(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(
                    name + " must be from " + plain(least) + " to " + plain(most) + ", not " + plain(value));
        }
        return value;
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
