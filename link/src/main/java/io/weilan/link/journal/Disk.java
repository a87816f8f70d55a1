package io.weilan.link.journal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.weilan.link.support.Counters;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The calls that can fail or stall on a bad disk. They are in one class so that a test can make them fail. */
class Disk {
    final Counters<JournalCounter> counts = new Counters<>(JournalCounter.class);

    FileChannel openToWrite(Path file) throws IOException {
        return FileChannel.open(file, CREATE, WRITE);
    }

    void write(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
        for (long at = position; bytes.hasRemaining(); ) {
            at += channel.write(bytes, at);
        }
    }

    int read(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
        return channel.read(bytes, position);
    }

    void sync(FileChannel channel) throws IOException {
        channel.force(false);
        counts.increment(JournalCounter.SYNCS);
    }

    void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            syncFolder(folder.resolve(".."));
        }
    }

    /** Syncs a folder's list of files, if the file system can. A failing disk is noticed when a file is synced. */
    void syncFolder(Path folder) throws IOException {
        try (FileChannel entries = FileChannel.open(folder, READ)) {
            entries.force(true);
            counts.increment(JournalCounter.SYNCS);
        } catch (IOException problem) {
            LoggerFactory.getLogger(Disk.class).debug("{} cannot be synced", folder, problem);
        }
    }

    void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
    }

    long freeBytes(Path folder) {
        return folder.toFile().getUsableSpace();
    }

    /** For a file whose content is already synced, or no longer needed. */
    static void closeQuietly(@Nullable Closeable file) {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException problem) {
            LoggerFactory.getLogger(Disk.class).debug("closing failed", problem);
        }
    }
}
