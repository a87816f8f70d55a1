package io.weilan.codec.zones;

import io.weilan.codec.internal.files.FileContent;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;

/** One format of fence file. An implementation keeps no state, and is listed in {@code FenceFormat}. */
public interface FileFormat {
    /** Whether the content is meant to be in this format. It may still be damaged; {@link #read} then says how. */
    boolean recognises(FileContent content);

    /**
     * Reads all of the content that {@link #recognises} accepted, or none of it.
     *
     * @throws BadInputException naming the place and the cause
     */
    FenceData read(FileContent content, ReadContext context);

    /**
     * The content of a file with these fences. A format that is only read does not override this.
     *
     * @throws BadInputException naming a fence that the format cannot hold
     */
    default byte[] write(FenceData data) {
        throw new BadInputException("Weilan reads this format, but does not convert to it");
    }
}
