package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import java.util.Locale;
import java.util.regex.Pattern;

/** Positions in JSON. A refusal names the line. */
public final class JsonPositions {
    /** CGCS2000 (4490) and ETRS89 (4258) are taken as WGS-84. */
    private static final Pattern GEOGRAPHIC = Pattern.compile(".*(crs84h?|wgs84|(?<!\\d)(4326|4979|4490|4258))");

    private JsonPositions() {}

    /** A position of GeoJSON (RFC 7946): longitude, then latitude. */
    public static Position lonLat(Json pair) {
        return of(pair.item(1), pair.item(0));
    }

    /** A position of QGroundControl: latitude, then longitude. */
    public static Position latLon(Json pair) {
        return of(pair.item(0), pair.item(1));
    }

    public static Position of(Json latitude, Json longitude) {
        double latDegrees = latitude.number();
        double lonDegrees = longitude.number();
        try {
            return Position.ofDegrees(latDegrees, lonDegrees);
        } catch (BadInputException e) {
            throw e.at("line " + latitude.line());
        }
    }

    /** Refuses a GeoJSON object whose {@code crs} member names a projection or another datum. */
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
