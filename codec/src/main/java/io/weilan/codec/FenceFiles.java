package io.weilan.codec;

import io.netty.buffer.Unpooled;
import io.weilan.codec.fencejson.FenceJsonReader;
import io.weilan.codec.fencejson.FenceUpdate;
import io.weilan.codec.mht2008.Mht2008Reader;
import io.weilan.codec.text.TextInput;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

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
        if (TextInput.isBinary(content)) {
            return Mht2008Reader.read(Unpooled.wrappedBuffer(content), options.bearingUnit());
        }
        FenceUpdate update = new FenceJsonReader(options.timeZone(), options.airportTopsLifted()).readUpdate(content);
        if (!update.recognised()) {
            throw new BadInputException("it is in none of the known fence formats");
        }
        return FenceData.of(update.changed(), update.warnings());
    }
}
