package io.weilan.codec;

import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.internal.fences.AirportTops;
import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads a fence file of any known format, recognised by its content. Any thread may call it; it allocates. */
public final class FenceFiles {
    private FenceFiles() {}

    /** As {@link #read(Path, ReadOptions)} with the default options. */
    public static FenceData read(Path file) throws IOException {
        return read(file, ReadOptions.DEFAULT);
    }

    /**
     * Reads the whole file or nothing of it. Show the result's warnings to the user.
     *
     * @throws BadInputException naming the file, the place and the cause
     */
    public static FenceData read(Path file, ReadOptions options) throws IOException {
        try {
            FenceData data = read(TextInput.readBytes(file), options);
            List<String> warnings =
                    data.warnings().stream().map(line -> file + ": " + line).toList();
            return new FenceData(data.fences(), warnings, data.version(), data.expiresUtcMillis(), data.signed());
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** As {@link #read(Path, ReadOptions)}, for the content of a file. */
    public static FenceData read(byte[] content, ReadOptions options) {
        FenceData data;
        FenceFormat format = FenceFormat.BUNDLE;
        if (options.trustedKeys().isEmpty()) {
            Recognised recognised = Recognised.of(content);
            format = recognised.format();
            data = recognised.reader().apply(options);
        } else if (Bundle.recognises(content)) {
            data = Bundle.parse(content)
                    .verify(
                            options.trustedKeys(),
                            options.lowestVersion(),
                            options.clocks().utcMillis());
        } else {
            throw new BadInputException("it is unsigned, and with trusted keys set only signed bundles are read");
        }
        return finish(data, format, options);
    }

    /** Throws {@link BadInputException} for content in no known format. */
    public static FenceFormat formatOf(byte[] content) {
        return Recognised.of(content).format();
    }

    private static FenceData finish(FenceData data, FenceFormat format, ReadOptions options) {
        Warnings warnings = new Warnings();
        List<Fence> fences = data.fences();
        // The reader of fence JSON, which also serves the cloud link, has reviewed its own.
        if (format != FenceFormat.MHT_2011_FENCES) {
            fences = AirportTops.review(fences, options.airportTopsLifted(), warnings);
        }
        if (format != FenceFormat.BUNDLE) {
            fences = FenceList.joinNeighbours(options.inclusionsUnited() ? united(fences) : fences);
        } else if (options.inclusionsUnited()) {
            warnings.add("a bundle's inclusion fences combine as they were signed");
        }
        if (fences.isEmpty()) {
            warnings.add("the file holds no fences");
        }
        List<String> lines = Stream.concat(warnings.lines().stream(), data.warnings().stream())
                .toList();
        return new FenceData(fences, lines, data.version(), data.expiresUtcMillis(), data.signed());
    }

    private static List<Fence> united(List<Fence> fences) {
        return fences.stream()
                .map(fence -> fence.kind() == FenceKind.INCLUSION ? fence.withGroup("united") : fence)
                .toList();
    }
}
