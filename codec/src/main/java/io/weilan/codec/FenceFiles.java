package io.weilan.codec;

import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.internal.fences.AirportTops;
import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.internal.files.FileContent.Syntax;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and writes fence files. A format is recognised by content. Any thread may call it; it allocates. */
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
        if (options.trustedKeys().isEmpty()) {
            FileContent file = new FileContent(content);
            FenceFormat format = detect(file);
            return finish(format.implementation.read(file, options.toContext()), format, options);
        }
        if (!Bundle.recognises(content)) {
            throw new BadInputException("it is unsigned, and with trusted keys set only signed bundles are read");
        }
        long nowUtcMillis = options.clocks().utcMillis();
        FenceData data = Bundle.parse(content).verify(options.trustedKeys(), options.lowestVersion(), nowUtcMillis);
        return finish(data, FenceFormat.BUNDLE, options);
    }

    /** Throws {@link BadInputException} for content in no known format. */
    public static FenceFormat formatOf(byte[] content) {
        return detect(new FileContent(content));
    }

    /**
     * The content of a file in {@link FenceFormat#MHT_2008}, {@link FenceFormat#MHT_2011_FENCES} or {@link
     * FenceFormat#GEOJSON}. It changes no shape, height or time. A name, version or expiry for which the format has no
     * place is left out. {@code Conversion}, in the link module, first fits the fences to the format.
     *
     * @throws BadInputException for another format, or naming a fence that the format cannot hold
     */
    public static byte[] write(FenceData data, FenceFormat format) {
        return format.implementation.write(data);
    }

    private static FenceFormat detect(FileContent content) {
        if (content.is(Syntax.EMPTY)) {
            // An empty file is more often a failed copy than a wish to have no fences.
            throw new BadInputException("the file is empty, so it holds no fences");
        }
        FenceFormat[] formats = FenceFormat.values();
        for (int i = formats.length - 1; i >= 0; i--) {
            if (formats[i].implementation.recognises(content)) {
                return formats[i];
            }
        }
        String unknown = Stream.of(formats)
                .map(FenceFormat::title)
                .collect(Collectors.joining(", ", "it is in none of the known fence formats (", ")"));
        throw new BadInputException(
                content.is(Syntax.JSON)
                        ? "the JSON holds no fences: " + unknown
                        : unknown + "; it begins " + Texts.quote(content.head()));
    }

    private static FenceData finish(FenceData data, FenceFormat format, ReadOptions options) {
        Warnings warnings = new Warnings();
        List<Fence> fences = data.fences();
        // The reader of fence JSON does this itself, because the cloud link uses it without this class.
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
