package io.weilan.link.journal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The result of reading a whole segment. */
final class SegmentScan {
    final Segment segment;
    final HashChain chain = new HashChain();

    @Nullable
    SegmentHeader header;

    @Nullable
    Seal seal;

    /** The {@code seq} after that of the last intact record. */
    long endSeq;

    int damagedSpans;
    boolean unreadable;

    SegmentScan(Segment segment, FrameReader reader) {
        this.segment = segment;
        endSeq = segment.firstSeq;
        try (reader) {
            reader.open(segment);
            for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
                damagedSpans += Long.signum(reader.skippedBytes());
                take(frame);
            }
            damagedSpans += Long.signum(reader.skippedBytes());
            segment.bytes = reader.position();
        } catch (IOException problem) {
            LoggerFactory.getLogger(SegmentScan.class).warn("{} cannot be read: {}", segment.file, problem.toString());
            unreadable = true;
        }
    }

    boolean holdsNothing() {
        return !unreadable && header == null && endSeq == segment.firstSeq;
    }

    /** The hash that the next segment's header must hold. */
    byte[] lastChain() {
        return seal == null ? chain.value() : seal.chain();
    }

    private void take(Frame frame) {
        chain.add(frame);
        if (frame.type() == Frame.RECORD) {
            endSeq = Math.max(endSeq, frame.seq() + 1);
        } else if (frame.type() == Frame.HEADER) {
            header = SegmentHeader.decode(frame.body(), segment);
        } else {
            seal = Seal.decode(frame.body());
        }
    }
}
