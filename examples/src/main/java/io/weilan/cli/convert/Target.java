package io.weilan.cli.convert;

import io.weilan.codec.FenceFormat;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats as {@code --to} names them. */
enum Target {
    MHT2008(FenceFormat.MHT_2008, ".bin"),
    MHT2011(FenceFormat.MHT_2011_FENCES, ".json"),
    GEOJSON(FenceFormat.GEOJSON, ".geojson");

    final FenceFormat format;
    private final String ending;

    Target(FenceFormat format, String ending) {
        this.format = format;
        this.ending = ending;
    }

    /** By the ending of a file's name. */
    static Optional<Target> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(target -> name.endsWith(target.ending))
                .findFirst();
    }
}
