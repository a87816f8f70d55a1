package io.weilan.link.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces a file so that a cut of the power leaves the old content or the new. It blocks and allocates. */
public final class AtomicFile {
    /** The JDK copies each write into native memory of its size, and keeps that for the thread. */
    private static final int PIECE_BYTES = 64 << 10;

    private AtomicFile() {}

    /** Makes the folder if need be. The new content is on disk when this returns. One writer to a file. */
    public static void write(Path file, byte[] content) throws IOException {
        Disk disk = new Disk();
        Path folder = file.toAbsolutePath().resolveSibling("");
        Path fresh = file.resolveSibling(file.getFileName() + ".new");
        disk.makeFolder(folder);
        try {
            try (FileChannel channel = disk.openToWrite(fresh)) {
                channel.truncate(0);
                for (int at = 0; at < content.length; at += PIECE_BYTES) {
                    disk.write(channel, ByteBuffer.wrap(content, at, Math.min(PIECE_BYTES, content.length - at)), at);
                }
                disk.sync(channel);
            }
            Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            disk.delete(fresh);
        }
        disk.syncFolder(folder);
    }
}
