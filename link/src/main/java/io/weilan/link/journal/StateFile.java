package io.weilan.link.journal;

import io.weilan.codec.internal.digest.Checksums;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A few numbers that are kept across a restart. The file holds a layout version (i32, 1), the numbers (i64) and a
 * CRC-32C, big-endian. The link can work without them, so a fault of the disk is only logged.
 */
public final class StateFile {
    private static final Logger LOG = LoggerFactory.getLogger(StateFile.class);
    private static final int VERSION = 1;
    private static final int FRAME_BYTES = 2 * Integer.BYTES;
    private static final int MAX_BYTES = 8192;

    private final Path file;
    private boolean failing;

    public StateFile(Path file) {
        this.file = file;
    }

    /** Returns no numbers if the file is missing or damaged. */
    public long[] read() {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(MAX_BYTES));
            int end = bytes.limit() - Integer.BYTES;
            if (bytes.limit() >= FRAME_BYTES
                    && bytes.getInt() == VERSION
                    && bytes.getInt(end) == Checksums.crc32c(bytes, end)) {
                long[] numbers = new long[(bytes.limit() - FRAME_BYTES) / Long.BYTES];
                bytes.asLongBuffer().get(numbers);
                return numbers;
            }
            LOG.warn("{} is damaged, and is started afresh", file);
        } catch (NoSuchFileException firstStart) {
            LOG.debug("{} does not exist yet", file);
        } catch (IOException problem) {
            LOG.warn("{} cannot be read: {}", file, problem.toString());
        }
        return new long[0];
    }

    /** Replaces the file atomically. It blocks, and returns whether it succeeded. */
    public boolean write(long... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(FRAME_BYTES + Long.BYTES * numbers.length);
        bytes.putInt(VERSION).asLongBuffer().put(numbers);
        int end = bytes.limit() - Integer.BYTES;
        bytes.putInt(end, Checksums.crc32c(bytes, end)).rewind();
        try {
            AtomicFile.write(file, bytes.array());
            failing = false;
        } catch (IOException problem) {
            if (!failing) {
                LOG.warn("{} cannot be saved: {}", file, problem.toString());
            }
            failing = true;
        }
        return !failing;
    }
}
