package io.weilan.codec;

import io.netty.buffer.Unpooled;
import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.internal.files.WaypointRow;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Table;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.mht2008.Mht2008Reader;
import io.weilan.codec.zones.airspace.AirspaceReader;
import io.weilan.codec.zones.caac.AirportTableReader;
import io.weilan.codec.zones.geojson.GeoJsonReader;
import io.weilan.codec.zones.kml.KmlReader;
import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.codec.zones.mht2011.FenceUpdate;
import io.weilan.codec.zones.qgcplan.QgcPlanFormat;
import io.weilan.codec.zones.qgcwpl.WplFenceReader;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.core.TimeWindow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Content whose format is known, and the reader that takes it from there. */
record Recognised(FenceFormat format, Function<ReadOptions, FenceData> reader) {
    /** An MH/T 2008 record shows itself binary by its count of windows; a later NUL is a stray one in a text. */
    private static final int RECORD_HEAD_BYTES = 35;

    private static final int HEAD_CHARS = 1 << 14;
    private static final Pattern JSON = Pattern.compile("\\{|/[/*]|\\[\\s*([\\[\\]{/]|$)");
    private static final String UNKNOWN = "it is in none of the known fence formats (MH/T 2008, MH/T 2011 fences or"
            + " airspace, CAAC's airport table, GeoJSON, KML, KMZ, ED-269, ED-318, QGroundControl, signed bundle)";

    static Recognised of(byte[] content) {
        TextInput.requireWithinLimit(content.length);
        if (Bundle.recognises(content)) {
            return new Recognised(
                    FenceFormat.BUNDLE,
                    options -> Bundle.parse(content)
                            .readUnverified(options.clocks().utcMillis()));
        }
        String magic = HexFormat.of().formatHex(content, 0, Math.min(content.length, 4));
        if (magic.equals("504b0304") || magic.equals("504b0506")) {
            return new Recognised(FenceFormat.KMZ, options -> KmlReader.readKmz(content, options.timeZone()));
        }
        if (magic.equals("d0cf11e0")) {
            throw new BadInputException("it is an Excel or Word file; save the table as CSV");
        }
        if (magic.startsWith("1f8b")) {
            throw new BadInputException("it is compressed with gzip; unpack it first");
        }
        if (TextInput.isBinary(content)
                && TextInput.isBinary(Arrays.copyOf(content, Math.min(content.length, RECORD_HEAD_BYTES)))) {
            return new Recognised(
                    FenceFormat.MHT_2008,
                    options -> Mht2008Reader.read(Unpooled.wrappedBuffer(content), options.bearingUnit()));
        }
        return text(content, TextInput.charsetOf(content));
    }

    private static Recognised text(byte[] content, Charset charset) {
        String head = Texts.plain(TextInput.head(content, charset, HEAD_CHARS));
        if (head.isEmpty() && content.length <= HEAD_CHARS) {
            // More often a copy that failed than a wish to have no fences.
            throw new BadInputException("the file is empty, so it holds no fences");
        }
        if (head.isEmpty() || JSON.matcher(head).lookingAt()) {
            return json(Json.parse(TextInput.open(content, charset)));
        }
        if (head.startsWith("<")) {
            return new Recognised(FenceFormat.KML, options -> KmlReader.readKml(content, options.timeZone()));
        }
        if (WaypointRow.recognises(head)) {
            return new Recognised(FenceFormat.QGC_WPL, options -> WplFenceReader.read(content));
        }
        try {
            return table(Table.find(
                            TextInput.open(content, charset),
                            keys -> AirportTableReader.isHeader(keys) || AirspaceReader.isHeader(keys))
                    .orElseThrow(() -> new BadInputException(UNKNOWN + "; it begins " + Texts.quote(head))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Recognised table(Table table) {
        return AirportTableReader.isHeader(table.keys())
                ? new Recognised(FenceFormat.CAAC_AIRPORTS, options -> AirportTableReader.read(table))
                : new Recognised(
                        FenceFormat.MHT_2011_AIRSPACE,
                        options -> airspaceReader(options).read(table));
    }

    private static Recognised json(Json root) {
        if (QgcPlanFormat.recognises(root)) {
            return new Recognised(FenceFormat.QGC_PLAN, options -> QgcPlanFormat.read(root));
        }
        if (GeoJsonReader.recognises(root)) {
            FenceFormat featured = GeoJsonReader.isEd318(root) ? FenceFormat.ED_318 : FenceFormat.GEOJSON;
            return new Recognised(
                    GeoJsonReader.isEd269(root) ? FenceFormat.ED_269 : featured,
                    options -> GeoJsonReader.read(root, options.timeZone()));
        }
        if (AirspaceReader.recognises(root)) {
            return new Recognised(
                    FenceFormat.MHT_2011_AIRSPACE,
                    options -> airspaceReader(options).read(root));
        }
        if (FenceJsonReader.recognises(root)) {
            return new Recognised(FenceFormat.MHT_2011_FENCES, options -> {
                FenceUpdate update =
                        new FenceJsonReader(options.timeZone(), options.airportTopsLifted()).readUpdate(root);
                return new FenceData(update.changed(), update.warnings(), update.version(), TimeWindow.FOR_EVER, false);
            });
        }
        throw new BadInputException("the JSON holds no fences: " + UNKNOWN);
    }

    private static AirspaceReader airspaceReader(ReadOptions options) {
        Set<String> openTypes = switch (options.aircraftClass()) {
            case MICRO -> Set.of("6");
            case LIGHT -> Set.of("7");
            case OTHER -> Set.of();
        };
        return new AirspaceReader(openTypes, options.timeZone());
    }
}
