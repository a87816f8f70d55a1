package io.weilan.link.journal;

import io.weilan.codec.keys.SigningKey;
import io.weilan.core.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a journal, which start as the defaults. Change them only before {@link Journal#open}, which checks
 * them.
 */
public final class JournalSettings {

    public static final long MIN_CAP_BYTES = 128 << 10;
    public static final long DEFAULT_CAP_BYTES = 256 << 20;

    private static final long SECONDS_KEPT = 120 * 3600;
    private static final int USUAL_RECORD_BYTES = 128;
    private static final int SEGMENTS_PER_CAP = 32;
    private static final long MIN_SEGMENT_BYTES = 16 << 10;
    private static final long MAX_SEGMENT_BYTES = 8 << 20;

    final Path folder;

    /** The most that the folder holds. */
    public long capBytes = DEFAULT_CAP_BYTES;

    /** How many of the newest records are kept in memory; a power of two. */
    public int queueRecords = 4096;

    public int maxPayloadBytes = 256;

    /** How many records the outbox may have under way or waiting for a retry. */
    public int heldEntries = 256;

    public int backfillPerSecond = 2000;

    /** Signs each closed segment. */
    public @Nullable SigningKey signingKey;

    /** The longest that a record waits to be synced. */
    Duration syncPeriod = Duration.ofSeconds(1);

    /** After how many refusals a record is set aside. */
    int maxRefusals = 5;

    Duration retryDelay = Duration.ofSeconds(1);

    public JournalSettings(Path folder) {
        this.folder = folder;
    }

    void check() {
        within("the cap in bytes", capBytes, Math.max(MIN_CAP_BYTES, 16L * maxPayloadBytes), 1L << 40);
        within("the sync period in milliseconds", syncPeriod.toMillis(), 1, 1000);
        within("the queue's length", queueRecords, 16, 1 << 18);
        within("the largest payload", maxPayloadBytes, 1, Frame.MAX_BODY_BYTES);
        within("the number of held entries", heldEntries, 1, 1 << 17);
        within("the backfill rate", backfillPerSecond, 1, Integer.MAX_VALUE);
        within("the number of refusals", maxRefusals, 1, Integer.MAX_VALUE);
        within("the retry delay in milliseconds", retryDelay.toMillis(), 0, 86_400_000);
        within("the queue's size in bytes", (long) queueRecords * maxPayloadBytes, 1, 1 << 30);
        if (Integer.bitCount(queueRecords) != 1) {
            throw new BadInputException("journal: the queue's length must be a power of two, not " + queueRecords);
        }
    }

    /** A cap with room for 120 hours of flight records at this rate, and no less than the default. */
    public static long capBytesFor(double recordsPerSecond) {
        return Math.max(DEFAULT_CAP_BYTES, (long) (recordsPerSecond * SECONDS_KEPT * USUAL_RECORD_BYTES));
    }

    long segmentBytes() {
        long least = Math.max(MIN_SEGMENT_BYTES, 2L * maxPayloadBytes);
        return Math.max(least, Math.min(MAX_SEGMENT_BYTES, capBytes / SEGMENTS_PER_CAP));
    }

    private static void within(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new BadInputException(
                    "journal: " + what + " must be from " + least + " to " + most + ", not " + value);
        }
    }
}
