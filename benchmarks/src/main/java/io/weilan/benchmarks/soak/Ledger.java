package io.weilan.benchmarks.soak;

import java.util.Arrays;

/** The bytes that the whole JVM allocated in each simulated minute, by what happened in it. It allocates up front. */
final class Ledger {
    enum Kind {
        STEADY,
        /** The cloud was asked, and had no changes. */
        FENCE_CHECK,
        FENCE_UPDATE,
        RECONNECT,
        OUTAGE
    }

    private final Kind[] kinds;
    private final long[] bytes;
    private long usedBefore;
    private int minutes;

    Ledger(int minutes) {
        kinds = new Kind[minutes];
        bytes = new long[minutes];
    }

    /** Nothing is ever freed, so this is all that has been allocated. */
    static long heapUsed() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    void open() {
        usedBefore = heapUsed();
    }

    void closeMinute(Kind kind) {
        long used = heapUsed();
        long carried = 0;
        // The fences' thread works in real time, so what it finishes in this minute may have begun in the last.
        if ((kind == Kind.FENCE_CHECK || kind == Kind.FENCE_UPDATE)
                && minutes > 0
                && kinds[minutes - 1] == Kind.STEADY) {
            carried = bytes[--minutes];
        }
        kinds[minutes] = kind;
        bytes[minutes++] = carried + used - usedBefore;
        usedBefore = used;
    }

    /** In rising order. */
    long[] bytesOf(Kind kind) {
        long[] chosen = new long[minutes];
        int count = 0;
        for (int minute = 0; minute < minutes; minute++) {
            if (kinds[minute] == kind) {
                chosen[count++] = bytes[minute];
            }
        }
        Arrays.sort(chosen, 0, count);
        return Arrays.copyOf(chosen, count);
    }
}
