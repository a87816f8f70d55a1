package io.weilan.codec.internal.digest;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** The checksum that ends a stored file. It allocates, so the journal's frames keep a {@link CRC32C} of their own. */
public final class Checksums {
    private Checksums() {}

    /** The CRC-32C of the first {@code length} bytes, wherever the buffer's position is. */
    public static int crc32c(ByteBuffer bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.slice(0, length));
        return (int) crc.getValue();
    }
}
