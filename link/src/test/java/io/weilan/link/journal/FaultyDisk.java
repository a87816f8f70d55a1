package io.weilan.link.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/** Real files, with faults on request. A sync only notes what a cut of the power would leave, which is quicker. */
final class FaultyDisk extends Disk {
    /** The power has gone, in the middle of a call. */
    static final class PowerCut extends Error {
        private static final long serialVersionUID = 1L;
    }

    final Semaphore running = new Semaphore(1);
    final Map<Path, byte[]> synced = new ConcurrentHashMap<>();
    volatile boolean readOnly;
    volatile long sizeBytes = Long.MAX_VALUE;
    boolean keepsSynced;
    long callsUntilPowerCut = Long.MAX_VALUE;
    long unreadableFrom = Long.MAX_VALUE;
    long unreadableTo = Long.MAX_VALUE;
    int segmentSyncs;

    private final IdentityHashMap<FileChannel, Path> files = new IdentityHashMap<>();
    private final Path folder;

    FaultyDisk(Path folder) {
        this.folder = folder;
    }

    static long usedBytes(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.mapToLong(file -> file.toFile().length()).sum();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    FileChannel openToWrite(Path file) throws IOException {
        change();
        FileChannel channel = super.openToWrite(file);
        files.put(channel, file);
        return channel;
    }

    @Override
    void write(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
        change();
        if (sizeBytes != Long.MAX_VALUE) {
            long room = Math.max(0, channel.size() - position) + freeBytes(folder);
            if (bytes.remaining() > room) {
                super.write(channel, bytes.limit(bytes.position() + (int) room), position);
                throw new IOException("No space left on device");
            }
        }
        super.write(channel, bytes, position);
    }

    @Override
    int read(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
        if (position >= unreadableFrom && position < unreadableTo) {
            throw new IOException("Input/output error");
        }
        int limit = bytes.limit();
        if (position < unreadableFrom && unreadableFrom - position < bytes.remaining()) {
            bytes.limit(bytes.position() + (int) (unreadableFrom - position));
        }
        int read = super.read(channel, bytes, position);
        bytes.limit(limit);
        return read;
    }

    @Override
    void sync(FileChannel channel) throws IOException {
        change();
        Path file = files.get(channel);
        segmentSyncs += file.toString().endsWith(".wlj") ? 1 : 0;
        counts.add(JournalCounter.SYNCS, 1);
        if (keepsSynced) {
            synced.put(file, Files.readAllBytes(file));
        }
    }

    @Override
    void syncFolder(Path names) throws IOException {
        change();
    }

    @Override
    void delete(Path file) throws IOException {
        change();
        super.delete(file);
    }

    @Override
    long freeBytes(Path any) {
        return Math.max(0, sizeBytes - usedBytes(folder));
    }

    void closeAll() {
        files.keySet().forEach(Disk::closeQuietly);
    }

    private void change() throws IOException {
        running.acquireUninterruptibly();
        running.release();
        if (--callsUntilPowerCut < 0) {
            throw new PowerCut();
        }
        if (readOnly) {
            throw new IOException("Read-only file system");
        }
    }
}
