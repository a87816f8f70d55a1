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

/** Reads the floor and the ceiling of one zone. What it cannot place, it moves to the zone's safe side. */
public final class Heights {
    private static final double METRES_PER_FOOT = 0.3048;
    private static final double UNLIMITED = 99_999;
    private static final Set<String> NO_LIMIT = Set.of("", "none", "null", "unl", "unlimited");
    private static final Set<String> SURFACE = Set.of("sfc", "gnd", "surface", "ground");
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.{1,40}?) ?(m|米|ft|feet)(?: (\\S+))?");

    /** Nowhere is the geoid, and so sea level, farther than this from the ellipsoid. */
    private static final double GEOID_SPAN_METRES = 110;

    private final boolean restricts;
    private final Consumer<String> warn;

    public Heights(boolean restricts, Consumer<String> warn) {
        this.restricts = restricts;
        this.warn = warn;
    }

    public static double metresPer(String unit) {
        return switch (Texts.key(unit)) {
            case "", "m", "米", "metre", "metres", "meter", "meters" -> 1;
            case "ft", "feet", "foot" -> METRES_PER_FOOT;
            default -> throw new BadInputException("the unit " + Texts.quote(unit) + " is neither m nor ft");
        };
    }

    public HeightLimit floor(String value, String unit, String reference) {
        return SURFACE.contains(Texts.key(value)) ? HeightLimit.NO_FLOOR : limit(false, value, unit, reference);
    }

    public HeightLimit ceiling(String value, String unit, String reference) {
        return limit(true, value, unit, reference);
    }

    private HeightLimit limit(boolean upper, String value, String unit, String reference) {
        HeightLimit none = upper ? HeightLimit.NO_CEILING : HeightLimit.NO_FLOOR;
        Matcher spelt = WITH_UNIT.matcher(Texts.plain(value));
        if (spelt.matches()) {
            return limit(upper, spelt.group(1), spelt.group(2), Objects.requireNonNullElse(spelt.group(3), reference));
        }
        if (NO_LIMIT.contains(Texts.key(value))) {
            return none;
        }
        double number = Numbers.parse(value);
        if (upper ? number >= UNLIMITED : number == 0) {
            return none;
        }
        if (upper && restricts && (number == 0 || number == -1)) {
            warn.accept("a restriction with a ceiling of " + (int) number + " is read as having none");
            return none;
        }
        double metres = number * metresPer(unit);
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
