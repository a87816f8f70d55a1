package io.weilan.link.journal;

import io.weilan.codec.keys.VerifyingKey;
import io.weilan.link.journal.Verification.Fault;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass over a journal's checksums, chain and seals, up to the first fault. */
final class Verifier {
    private static final class Broken extends Exception {
        private static final long serialVersionUID = 1L;

        Broken(String cause) {
            super(cause);
        }
    }

    private final List<Segment> segments;
    private final @Nullable LedgerState state;
    private final List<VerifyingKey> keys;
    private final FrameReader reader = new FrameReader(new Disk());
    private final HashChain chain = new HashChain();
    private final List<String> notes = new ArrayList<>();
    private @Nullable SegmentHeader newestHeader;
    private long lastNumber;
    private long records;
    private long signedRecords;
    private int uncheckedSignatures;
    private int lateSeals;

    // The current place, which is reported if a fault is found.
    private String file = LedgerFile.FIRST_NAME;
    private long offset;
    private long seq = 1;

    Verifier(List<Segment> segments, @Nullable LedgerState state, int damagedLedgers, List<VerifyingKey> keys) {
        this.segments = new ArrayList<>(segments);
        this.state = state;
        this.keys = keys;
        if (state == null) {
            notes.add("there is no readable ledger, so records cut from the end would not show");
        } else if (damagedLedgers > 0) {
            notes.add("one copy of the ledger is damaged");
        }
    }

    Verification run() throws IOException {
        Optional<Fault> fault = Optional.empty();
        try (reader) {
            findNewestHeader();
            for (int i = 0; i < segments.size(); i++) {
                check(segments.get(i), i + 1 == segments.size());
            }
            checkEnd();
        } catch (Broken broken) {
            fault = Optional.of(new Fault(seq, file, offset, String.valueOf(broken.getMessage())));
        }
        if (lateSeals > 0) {
            notes.add("segments sealed late, after a crash or a fault of the disk: " + lateSeals);
        }
        if (uncheckedSignatures > 0) {
            notes.add("signatures not checked, for want of a key: " + uncheckedSignatures);
        }
        return new Verification(segments.size(), records, signedRecords, List.copyOf(notes), fault);
    }

    /** The newest header lists the segments that should exist. A file that a crash left without a header is ignored. */
    private void findNewestHeader() {
        for (int i = segments.size() - 1; i >= 0 && newestHeader == null; i--) {
            SegmentScan scan = new SegmentScan(segments.get(i), reader);
            newestHeader = scan.header;
            boolean neverSynced = state != null && scan.segment.number > state.newestSegment;
            if (i + 1 == segments.size() && scan.holdsNothing() && neverSynced) {
                segments.remove(i);
            }
        }
    }

    private void check(Segment segment, boolean newest) throws IOException, Broken {
        reader.open(segment);
        checkHeader(segment);
        long recordsBefore = records;
        offset = reader.position();
        Frame frame = reader.next();
        for (; frame != null && frame.type() != Frame.SEAL; frame = reader.next()) {
            require(reader.skippedBytes() == 0, "it is damaged");
            require(frame.type() == Frame.RECORD && frame.seq() >= seq, "it is out of order");
            require(chain.add(frame) == frame.tag(), "it breaks the chain: it was altered, removed or inserted");
            records++;
            seq = frame.seq() + 1;
            offset = reader.position();
        }
        if (frame == null) {
            boolean wasSealed = !newest || (state != null && state.newestSealedSegment >= segment.number);
            require(!wasSealed, "the segment is cut short or damaged here, and has no seal");
            notes.add(segment.name() + " is still open: no signature covers its " + (records - recordsBefore)
                    + " records");
            noteTornEnd(segment);
        } else if (checkSeal(segment, frame)) {
            signedRecords += records - recordsBefore;
        }
    }

    private void checkHeader(Segment segment) throws IOException, Broken {
        boolean follows = segment.number == lastNumber + 1;
        boolean gapIsExpected = newestHeader == null || newestHeader.kept.next(lastNumber + 1) >= segment.number;
        file = segment.name();
        offset = 0;
        require(gapIsExpected, "the segment before this one is missing");
        require(segment.firstSeq >= seq, "the segment is out of order");
        seq = segment.firstSeq;
        Frame frame = reader.next();
        if (frame == null || reader.skippedBytes() > 0 || frame.type() != Frame.HEADER) {
            throw new Broken("the segment's header is damaged");
        }
        SegmentHeader header = SegmentHeader.decode(frame.body(), segment);
        if (header == null || header.number != segment.number || frame.seq() != segment.firstSeq) {
            throw new Broken("the segment's header does not match its name");
        }
        require(
                !follows || Arrays.equals(header.previousChain, chain.value()),
                "the segment does not continue the chain: it or the one before was rewritten");
        chain.restart();
        require(chain.add(frame) == frame.tag(), "the segment's header was altered");
        lastNumber = segment.number;
    }

    /** Returns whether a given key signed it. */
    private boolean checkSeal(Segment segment, Frame frame) throws IOException, Broken {
        Seal seal = Seal.decode(frame.body());
        if (seal == null || (reader.skippedBytes() > 0 && !seal.isLate())) {
            throw new Broken("it is damaged");
        }
        require(
                Arrays.equals(seal.chain(), chain.value()) && frame.seq() == seq && frame.tag() == chain.add(frame),
                "the seal does not match the records before it");
        noteTornEnd(segment);
        lateSeals += seal.isLate() ? 1 : 0;
        offset = reader.position();
        require(reader.next() == null && reader.skippedBytes() == 0, "there are bytes after the seal");
        if (keys.isEmpty()) {
            uncheckedSignatures += seal.isSigned() ? 1 : 0;
            return false;
        }
        if (!seal.isSigned() || keys.stream().noneMatch(seal::isSignedBy)) {
            seq = segment.firstSeq;
            offset = 0;
            throw new Broken(
                    seal.isSigned()
                            ? "the segment was rewritten, or signed with another key"
                            : "the segment is not signed");
        }
        return true;
    }

    private void checkEnd() throws Broken {
        if (state != null) {
            require(state.newestSegment <= lastNumber, "the newest segment is missing");
            require(state.syncedEndSeq <= seq, "it was synced, and is now damaged or cut off");
        }
    }

    private void noteTornEnd(Segment segment) {
        if (reader.skippedBytes() > 0) {
            notes.add(segment.name() + " has " + reader.skippedBytes() + " bytes of an unfinished write at its end");
        }
    }

    private static void require(boolean sound, String cause) throws Broken {
        if (!sound) {
            throw new Broken(cause);
        }
    }
}
