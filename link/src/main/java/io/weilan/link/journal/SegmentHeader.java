package io.weilan.link.journal;

import io.weilan.codec.digest.Sm3;
import io.weilan.core.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body of a segment's first frame.
 *
 * <pre>
 *  0  "WLJ", u8 version
 *  4  i64  the segment's number
 * 12  32   the chain's last value in the segment before
 * 44  i32  how many older segments the folder keeps
 * 48  i64… the numbers of the segments whose predecessor the journal itself has removed, to make room
 * </pre>
 */
final class SegmentHeader {
    /** Of the whole frame. */
    static final int MAX_FRAME_BYTES = 4096;

    private static final int MAGIC = 'W' | 'L' << 8 | 'J' << 16;
    private static final int VERSION = 1;
    private static final int FIXED_BYTES = 48;
    private static final int MAX_GAPS = (MAX_FRAME_BYTES - Frame.OVERHEAD_BYTES - FIXED_BYTES) / Long.BYTES;

    final long number;
    final byte[] previousChain;
    final int segmentsBefore;
    final List<Long> afterRemoval;

    SegmentHeader(long number, byte[] previousChain, int segmentsBefore, List<Long> afterRemoval) {
        this.number = number;
        this.previousChain = previousChain;
        this.segmentsBefore = segmentsBefore;
        this.afterRemoval = afterRemoval;
    }

    byte[] encode() {
        int gaps = Math.min(MAX_GAPS, afterRemoval.size());
        ByteBuffer body = ByteBuffer.allocate(FIXED_BYTES + gaps * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        body.putInt(MAGIC | VERSION << 24).putLong(number).put(previousChain).putInt(segmentsBefore);
        afterRemoval.subList(0, gaps).forEach(body::putLong);
        return body.array();
    }

    /** Null if the body is no header. */
    static @Nullable SegmentHeader decode(ByteBuffer body, Segment segment) {
        if (body.remaining() < FIXED_BYTES || (body.getInt() & 0xFFFFFF) != MAGIC) {
            return null;
        }
        if (body.get(3) != VERSION) {
            throw new BadInputException(
                    segment.file + " is of version " + body.get(3) + ", and this release reads only " + VERSION);
        }
        long number = body.getLong();
        byte[] previousChain = new byte[Sm3.BYTES];
        body.get(previousChain);
        int segmentsBefore = body.getInt();
        List<Long> afterRemoval = new ArrayList<>();
        while (body.remaining() >= Long.BYTES) {
            afterRemoval.add(body.getLong());
        }
        return new SegmentHeader(number, previousChain, segmentsBefore, afterRemoval);
    }
}
