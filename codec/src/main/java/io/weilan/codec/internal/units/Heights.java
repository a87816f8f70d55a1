package io.weilan.codec.internal.units;

import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.core.HeightLimit;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the floor and the ceiling of one zone, for every format. A value is a number, a word such as {@code SFC} or
 * {@code UNL}, or a text with its own unit and reference, such as {@code 900 m AMSL}. A limit that is not certain
 * moves to the safe side: outward for a restriction, inward for an allowed area.
 */
public record Heights(boolean restricts, Consumer<String> warn) {

    /** From this many metres or feet up, publishers mean "no ceiling". */
    public static final double UNLIMITED = 99_999;

    private static final Set<String> NO_LIMIT = Set.of("none", "null", "unl", "unlimited");
    private static final Pattern BLANK = Pattern.compile("[-—/]*");
    private static final Set<String> SURFACE = Set.of("sfc", "gnd", "surface", "ground");
    private static final Pattern WITH_UNIT = Pattern.compile(LengthUnit.VALUE_AND_UNIT + "(?: (\\S+))?");

    /** Sea level is never farther than this from the WGS-84 ellipsoid. */
    private static final double GEOID_SPAN_METRES = 110;

    /** The {@code unit} and the {@code reference} are those of a value that does not name its own. */
    public HeightLimit floor(String value, String unit, String reference) {
        return SURFACE.contains(Texts.key(value)) ? HeightLimit.NO_FLOOR : limit(false, value, unit, reference);
    }

    public HeightLimit ceiling(String value, String unit, String reference) {
        return limit(true, value, unit, reference);
    }

    /** Whether this number stands for "no ceiling": a restriction that ended at the ground would restrict nothing. */
    public boolean meansNoCeiling(double number) {
        boolean none = restricts && (number == 0 || number == -1);
        if (none) {
            warn.accept("a restriction with a ceiling of " + (int) number + " is read as having no ceiling");
        }
        return none;
    }

    private static boolean isUnlimited(double number, String unit) {
        return number >= UNLIMITED && !LengthUnit.CENTIMETRE.isNamed(unit) && !LengthUnit.MILLIMETRE.isNamed(unit);
    }

    private HeightLimit limit(boolean upper, String value, String unit, String reference) {
        HeightLimit none = upper ? HeightLimit.NO_CEILING : HeightLimit.NO_FLOOR;
        Matcher withUnit = WITH_UNIT.matcher(Texts.plain(value));
        if (withUnit.matches()) {
            return limit(
                    upper,
                    withUnit.group(1),
                    withUnit.group(2),
                    Objects.requireNonNullElse(withUnit.group(3), reference));
        }
        String word = Texts.key(value);
        // A sign such as "?" may hide a real limit, so it does not lift the limit of an allowed area.
        if (NO_LIMIT.contains(word)
                || (word.isEmpty()
                        && (restricts || BLANK.matcher(Texts.plain(value)).matches()))) {
            return none;
        }
        double number = Numbers.parse(value);

        if (upper ? isUnlimited(number, unit) || meansNoCeiling(number) : number == 0) {
            return none;
        }
        double metres = LengthUnit.named(unit).toMetres(number);
        return switch (Texts.key(reference)) {
            case "takeoff", "home", "relative" -> HeightLimit.aboveTakeOff(metres);
            case "ground", "agl", "sfc", "gnd" -> HeightLimit.aboveGround(metres);
            case "sealevel", "amsl", "msl" -> HeightLimit.aboveSeaLevel(metres);
            case "wgs84", "w84", "ellipsoid" -> {
                warn.accept("a height above the ellipsoid is read as above sea level, 110 m to the safe side");
                yield HeightLimit.aboveSeaLevel(metres + (upper == restricts ? GEOID_SPAN_METRES : -GEOID_SPAN_METRES));
            }
            default -> {
                String cause = "the height reference " + Texts.quote(reference) + " is unknown";
                if (!restricts) {
                    throw new BadInputException(cause + "; it must be take-off, AGL or AMSL");
                }
                warn.accept(cause + ", so that limit is taken off");
                yield none;
            }
        };
    }
}
