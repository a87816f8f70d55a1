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

/** The calls that a failing disk refuses or holds up, in one place so that a test can make it fail. */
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
        counts.add(JournalCounter.SYNCS, 1);
    }

    void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            syncFolder(folder.resolve(".."));
        }
    }

    /** Makes the names in a folder durable, where the file system can. A failing disk shows in the sync of a file. */
    void syncFolder(Path folder) throws IOException {
        try (FileChannel entries = FileChannel.open(folder, READ)) {
            entries.force(true);
            counts.add(JournalCounter.SYNCS, 1);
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

    /** For a file whose content is already synced, or given up. */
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
