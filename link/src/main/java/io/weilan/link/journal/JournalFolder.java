package io.weilan.link.journal;

import io.weilan.codec.keys.VerifyingKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a journal without changing or locking it. For one thread; it blocks and allocates. */
public final class JournalFolder {
    /** What the ledger last said of a record. */
    public enum Fate {
        WAITING,
        SET_ASIDE,
        /** Delivered or, rarely, counted as dropped during a fault of the disk. */
        SETTLED
    }

    /** Receives the records, oldest first. */
    @FunctionalInterface
    public interface Visitor {
        void record(long seq, Fate fate, byte[] payload) throws IOException;
    }

    private final List<Segment> segments;
    private final @Nullable LedgerState state;
    private final int damagedLedgers;

    private JournalFolder(Path folder) throws IOException {
        // Read the ledger first. If the journal is running, the segments are then at least as new as the ledger.
        LedgerFile ledger = new LedgerFile(folder, new Disk());
        state = ledger.load();
        damagedLedgers = ledger.damagedCopies();
        segments = Segment.list(folder);
    }

    public static boolean isJournal(Path folder) throws IOException {
        return Files.isDirectory(folder)
                && (Files.exists(folder.resolve(LedgerFile.FIRST_NAME))
                        || !Segment.list(folder).isEmpty());
    }

    public static JournalFolder open(Path folder) throws IOException {
        return new JournalFolder(folder);
    }

    /** Visits every intact record, and returns how many bytes were not part of an intact frame. */
    public long read(Visitor visitor) throws IOException {
        long skippedBytes = 0;
        try (FrameReader reader = new FrameReader(new Disk())) {
            for (Segment segment : segments) {
                reader.open(segment);
                for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
                    skippedBytes += reader.skippedBytes();
                    if (frame.type() == Frame.RECORD) {
                        int start = frame.bodyOffset();
                        byte[] payload = Arrays.copyOfRange(frame.array(), start, start + frame.bodyBytes());
                        visitor.record(frame.seq(), fate(frame.seq()), payload);
                    }
                }
                skippedBytes += reader.skippedBytes();
            }
        }
        return skippedBytes;
    }

    /** Follows the chain. With keys, every closed segment must be signed by one of them. */
    public Verification verify(List<VerifyingKey> keys) throws IOException {
        return new Verifier(segments, state, damagedLedgers, keys).run();
    }

    private Fate fate(long seq) {
        if (state == null || seq >= state.countedEndSeq || state.waiting.contains(seq)) {
            return Fate.WAITING;
        }
        return state.aside.contains(seq) ? Fate.SET_ASIDE : Fate.SETTLED;
    }
}
