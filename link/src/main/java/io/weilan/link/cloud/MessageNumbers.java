package io.weilan.link.cloud;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The {@code msg_no} of each request. Blocks are reserved on disk ahead of use, so that a reply to a request from
 * before a restart matches nothing. Where the disk cannot tell, it starts at random.
 */
final class MessageNumbers {
    /** Never handed out. */
    static final int NONE = 0;

    private static final long BLOCK = 1 << 20;

    private final StateFile file;
    private final Executor worker;
    private long taken;
    private long reserved;

    /** Blocks on the disk. */
    MessageNumbers(Path path, Executor worker) {
        this.file = new StateFile(path);
        this.worker = worker;
        long[] stored = file.read();
        taken = stored.length == 1 ? stored[0] : randomStart();
        file.write(taken + BLOCK);
        if (file.isFailing()) {
            taken = randomStart();
        }
        reserved = taken + BLOCK;
    }

    /** Counts up, and after the largest int32 begins again at 1. */
    int next() {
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
