package io.weilan.link.journal;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The ledger on disk: two copies, overwritten in turn, so that one is always intact. Saving needs no free space and
 * allocates nothing.
 *
 * <pre>
 *  0  "WLL", u8 version
 *  4  i32  length, up to the checksum
 *  8  i64  generation
 * 16       the {@link LedgerState}
 *     i32  CRC-32C of all before it
 * </pre>
 */
final class LedgerFile {
    static final String FIRST_NAME = "ledger-0";

    private static final Logger LOG = LoggerFactory.getLogger(LedgerFile.class);
    private static final int MAGIC = 'W' | 'L' << 8 | 'L' << 16;
    private static final int VERSION = 1;
    private static final int HEAD_BYTES = 16;
    private static final int MAX_BYTES = 64 << 20;

    private final Path folder;
    private final Disk disk;
    private final Path[] files;
    private final @Nullable FileChannel[] channels = new FileChannel[2];
    private final CRC32C crc = new CRC32C();
    private ByteBuffer buffer = allocate(16 << 10);
    private long generation;
    private int largestBytes;
    private int damagedCopies;

    LedgerFile(Path folder, Disk disk) {
        this.folder = folder;
        this.disk = disk;
        files = new Path[] {folder.resolve(FIRST_NAME), folder.resolve("ledger-1")};
    }

    /** The newer of the intact copies, if there is one. */
    @Nullable
    LedgerState load() {
        LedgerState newest = null;
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(MAX_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
                largestBytes = Math.max(largestBytes, bytes.limit());
                LedgerState state = decode(file, bytes);
                if (state == null) {
                    damagedCopies++;
                } else if (newest == null || bytes.getLong(8) > generation) {
                    newest = state;
                    generation = bytes.getLong(8);
                }
            } catch (NoSuchFileException firstStart) {
                LOG.debug("{} does not exist", file);
            } catch (IOException problem) {
                LOG.debug("{} cannot be read", file, problem);
                damagedCopies++;
            }
        }
        return newest;
    }

    int damagedCopies() {
        return damagedCopies;
    }

    long generation() {
        return generation;
    }

    /** The size of both copies together. */
    long bytesOnDisk() {
        return 2L * largestBytes;
    }

    /** The bytes for {@link #save}, valid until the next call. */
    ByteBuffer encode(LedgerState state) {
        int length = HEAD_BYTES + state.encodedBytes();
        if (length + Integer.BYTES > buffer.capacity()) {
            buffer = allocate(2 * length);
        }
        buffer.clear().putInt(MAGIC | VERSION << 24).putInt(length).putLong(generation + 1);
        state.encode(buffer);
        return buffer.putInt(checksum(buffer, length)).flip();
    }

    void save(ByteBuffer encoded) throws IOException {
        int copy = (int) (generation + 1) & 1;
        FileChannel channel = channels[copy];
        if (channel == null) {
            channel = disk.openToWrite(files[copy]);
            channels[copy] = channel;
            disk.syncFolder(folder);
        }
        largestBytes = Math.max(largestBytes, encoded.limit());
        disk.write(channel, encoded, 0);
        disk.sync(channel);
        generation++;
    }

    /** The next save opens the files again. */
    void close() {
        for (int copy = 0; copy < channels.length; copy++) {
            Disk.closeQuietly(channels[copy]);
            channels[copy] = null;
        }
    }

    private @Nullable LedgerState decode(Path file, ByteBuffer bytes) {
        int length = bytes.limit() < HEAD_BYTES ? 0 : bytes.getInt(4);
        if (length < HEAD_BYTES
                || length > bytes.limit() - Integer.BYTES
                || bytes.getInt(length) != checksum(bytes, length)
                || (bytes.getInt(0) & 0xFFFFFF) != MAGIC) {
            return null;
        }
        if (bytes.get(3) != VERSION) {
            throw new BadInputException(
                    file + " is of version " + bytes.get(3) + ", and this release reads only " + VERSION);
        }
        return LedgerState.decode(bytes.limit(length).position(HEAD_BYTES));
    }

    private int checksum(ByteBuffer bytes, int length) {
        crc.reset();
        crc.update(bytes.array(), bytes.arrayOffset(), length);
        return (int) crc.getValue();
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
