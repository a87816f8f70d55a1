package io.weilan.link.journal;

import io.weilan.codec.internal.digest.Sm3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The hash chain of a segment: each header or record makes it SM3(value before, frame up to the end of its body). It
 * starts from zeros, and the header's body holds the last value of the segment before.
 */
final class HashChain {
    private final Sm3 sm3 = new Sm3();
    private final byte[] value = new byte[Sm3.BYTES];
    private final ByteBuffer view = ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN);

    void restart() {
        Arrays.fill(value, (byte) 0);
    }

    /** Returns the tag that the frame should carry. A seal changes nothing. */
    long add(Frame frame) {
        if (frame.type() != Frame.SEAL) {
            sm3.update(value, 0, value.length)
                    .update(frame.array(), frame.start(), Frame.HEAD_BYTES + frame.bodyBytes())
                    .finish(value, 0);
        }
        return view.getLong(0);
    }

    byte[] value() {
        return value.clone();
    }
}
