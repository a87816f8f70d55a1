package io.weilan.link.journal;

import io.weilan.codec.internal.digest.Sm3;
import io.weilan.core.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The body of a segment's first frame.
 *
 * <pre>
 *  0  "WLJ", u8 version
 *  4  i64  the segment's number
 * 12  32   the chain's last value in the segment before
 * 44       as {@link SeqRanges}, the numbers of the segments that the folder should hold, this one included
 * </pre>
 */
final class SegmentHeader {
    /** The most that the whole frame can take. */
    static final int MAX_FRAME_BYTES = 4096;

    static final int MAX_KEPT_RANGES = 240;

    private static final int MAGIC = 'W' | 'L' << 8 | 'J' << 16;
    private static final int VERSION = 1;
    private static final int FIXED_BYTES = 44;

    final long number;
    final byte[] previousChain;
    final SeqRanges kept;

    private SegmentHeader(long number, byte[] previousChain, SeqRanges kept) {
        this.number = number;
        this.previousChain = previousChain;
        this.kept = kept;
    }

    static byte[] encode(long number, byte[] previousChain, SeqRanges kept) {
        ByteBuffer body = ByteBuffer.allocate(FIXED_BYTES + kept.encodedBytes()).order(ByteOrder.LITTLE_ENDIAN);
        kept.encode(body.putInt(MAGIC | VERSION << 24).putLong(number).put(previousChain));
        return body.array();
    }

    /** Returns null if the body is not a valid header. */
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
        SeqRanges kept = new SeqRanges();
        return Frame.isSeq(number) && kept.decode(body, number + 1)
                ? new SegmentHeader(number, previousChain, kept)
                : null;
    }
}
