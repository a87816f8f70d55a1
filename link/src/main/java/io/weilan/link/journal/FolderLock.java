package io.weilan.link.journal;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps a second journal out of a folder. The operating system releases the lock even if the process crashes. */
final class FolderLock {
    /** Checked first, because closing a second channel to the lock file would release the lock of the whole process. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Disk disk;
    private @Nullable Path held;
    private @Nullable FileChannel channel;

    FolderLock(Path folder, Disk disk) {
        this.folder = folder;
        this.disk = disk;
    }

    /** Makes the folder if need be. Throws {@link BadInputException} if it is taken. */
    void acquire() throws IOException {
        disk.makeFolder(folder);
        Path real = folder.toRealPath();
        if (!HELD_HERE.add(real)) {
            throw taken("this process");
        }
        held = real;
        boolean locked = false;
        try {
            channel = disk.openToWrite(real.resolve("lock"));
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException byAnotherClassLoader) {
            throw taken("this process");
        } finally {
            if (!locked) {
                release();
            }
        }
        if (!locked) {
            throw taken("another process");
        }
    }

    boolean isHeld() {
        return held != null;
    }

    void release() {
        Disk.closeQuietly(channel);
        channel = null;
        if (held != null) {
            HELD_HERE.remove(held);
            held = null;
        }
    }

    private BadInputException taken(String holder) {
        return new BadInputException(
                "the journal in " + folder + " is already in use by " + holder + "; give each a folder of its own");
    }
}
