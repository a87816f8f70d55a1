package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.Position;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The coordinates of RFC 7946. */
public final class GeoJsonPositions {
    /** CGCS2000 (4490) and ETRS89 (4258) are taken as WGS-84. */
    private static final Pattern GEOGRAPHIC = Pattern.compile(".*(crs84h?|wgs84|(?<!\\d)(4326|4979|4490|4258))");

    private GeoJsonPositions() {}

    /** Longitude, then latitude. */
    public static Position position(Json lonLat) {
        return Position.ofDegrees(lonLat.item(1).number(), lonLat.item(0).number());
    }

    public static List<Position> positions(Json line) {
        return FenceList.vertices(line.items(), GeoJsonPositions::position);
    }

    /** Refuses an object whose {@code crs} member names a projection or another datum. */
    public static void requireWgs84(Json object) {
        Json crs = object.get("crs");
        Json name = crs.isObject() ? crs.get("properties").get("name", "code", "href") : crs;
        if (!name.isBlank()
                && !GEOGRAPHIC
                        .matcher(name.text().toLowerCase(Locale.ROOT).replace("wgs-", "wgs"))
                        .matches()) {
            throw crs.refuse("is " + Texts.quote(name.text()) + "; export the file in WGS-84 (EPSG:4326)");
        }
    }
}
