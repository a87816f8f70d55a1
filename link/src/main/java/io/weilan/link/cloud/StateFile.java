package io.weilan.link.cloud;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A few numbers that outlive a restart: a layout version (i32, 1), the numbers (i64) and a CRC-32C, big-endian. The
 * link works on without them, so a fault of the disk is only logged.
 */
final class StateFile {
    private static final Logger LOG = LoggerFactory.getLogger(StateFile.class);
    private static final int VERSION = 1;
    private static final int FRAME_BYTES = 2 * Integer.BYTES;
    private static final int MAX_BYTES = 8192;

    private final Path file;
    private boolean failing;

    StateFile(Path file) {
        this.file = file;
    }

    /** None if the file is missing or damaged. */
    long[] read() {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(MAX_BYTES));
            int end = bytes.limit() - Integer.BYTES;
            if (bytes.limit() >= FRAME_BYTES && bytes.getInt() == VERSION && bytes.getInt(end) == crc(bytes, end)) {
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

    /** Replaces the file atomically. It blocks. */
    void write(long... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(FRAME_BYTES + Long.BYTES * numbers.length);
        bytes.putInt(VERSION).asLongBuffer().put(numbers);
        int end = bytes.limit() - Integer.BYTES;
        bytes.putInt(end, crc(bytes, end)).rewind();
        Path fresh = file.resolveSibling(file.getFileName() + ".new");
        Path folder = file.toAbsolutePath().resolveSibling(".");
        try {
            Files.createDirectories(folder.normalize());
            try (FileChannel channel = FileChannel.open(fresh, CREATE, WRITE, TRUNCATE_EXISTING)) {
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                channel.force(true);
            }
            Files.move(fresh, file, ATOMIC_MOVE);
            try (FileChannel entries = FileChannel.open(folder, READ)) {
                entries.force(true);
            }
            failing = false;
        } catch (IOException problem) {
            if (!failing) {
                LOG.warn("{} cannot be saved: {}", file, problem.toString());
            }
            failing = true;
        }
    }

    boolean isFailing() {
        return failing;
    }

    private static int crc(ByteBuffer bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.slice(0, length));
        return (int) crc.getValue();
    }
}
