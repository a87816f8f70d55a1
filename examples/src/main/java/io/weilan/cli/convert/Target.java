package io.weilan.cli.convert;

import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.codec.zones.geojson.GeoJsonWriter;
import io.weilan.codec.zones.mht2011.FenceJsonWriter;
import io.weilan.core.Fence;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that can be written. */
public enum Target {
    MHT2008,
    MHT2011,
    GEOJSON;

    /** By the ending of a file's name. */
    public static Optional<Target> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "bin" -> Optional.of(MHT2008);
            case "json" -> Optional.of(MHT2011);
            case "geojson" -> Optional.of(GEOJSON);
            default -> Optional.empty();
        };
    }

    byte[] write(List<Fence> fences, long version) {
        return switch (this) {
            case MHT2008 -> Mht2008Writer.toBytes(fences);
            case MHT2011 -> FenceJsonWriter.toBytes(fences, version);
            case GEOJSON -> GeoJsonWriter.toBytes(fences);
        };
    }
}
