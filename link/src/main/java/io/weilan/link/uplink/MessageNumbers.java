package io.weilan.link.uplink;

import io.weilan.link.journal.StateFile;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Numbers the requests. Blocks of numbers are reserved on disk before they are used, so that a reply to a request from
 * before a restart matches nothing. If the file cannot be read or written, the numbers start at random.
 */
public final class MessageNumbers {
    /** Never handed out. */
    public static final int NONE = 0;

    private static final long BLOCK = 1 << 20;

    private final StateFile file;
    private final Executor worker;
    private long taken;
    private long reserved;

    /** Blocks on the disk. */
    public MessageNumbers(Path path, Executor worker) {
        this.file = new StateFile(path);
        this.worker = worker;
        long[] stored = file.read();
        taken = stored.length == 1 ? stored[0] : randomStart();
        if (!file.write(taken + BLOCK)) {
            taken = randomStart();
        }
        reserved = taken + BLOCK;
    }

    /** Counts up, and after the largest int32 begins again at 1. */
    public int next() {
        taken++;
        if (reserved - taken < BLOCK / 2) {
            reserved += BLOCK;
            long mark = reserved;
            worker.execute(() -> file.write(mark));
        }
        return 1 + Math.floorMod(taken, Integer.MAX_VALUE);
    }

    private static long randomStart() {
        return ThreadLocalRandom.current().nextInt(1 << 30);
    }
}
