package io.weilan.link.journal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/**
 * A segment is frames end to end: a header, records, and a seal once it is closed. This is a flyweight over one.
 *
 * <pre>
 *  0  u8   type
 *  1  u16  length of the body
 *  3  i64  seq: of the record; in a header the first that may follow; in a seal the one after the last
 * 11       body
 *     8    the start of the {@link HashChain}'s value after this frame
 *     i32  CRC-32C of all before it
 * </pre>
 *
 * <p>Integers are little-endian. {@link SegmentHeader} and {@link Seal} lay out their bodies.
 */
final class Frame {
    static final byte HEADER = (byte) 0xA1;
    static final byte RECORD = (byte) 0xA2;
    static final byte SEAL = (byte) 0xA3;

    static final int HEAD_BYTES = 11;
    static final int OVERHEAD_BYTES = HEAD_BYTES + Long.BYTES + Integer.BYTES;
    static final int MAX_BODY_BYTES = 32 << 10;
    static final int MAX_BYTES = OVERHEAD_BYTES + MAX_BODY_BYTES;

    private static final long SEQ_LIMIT = 1L << 60;

    private final ByteBuffer buffer;
    private final CRC32C crc = new CRC32C();
    private int start;

    Frame(ByteBuffer buffer) {
        this.buffer = buffer.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    }

    static boolean isSeq(long seq) {
        return seq > 0 && seq < SEQ_LIMIT;
    }

    Frame at(int offset) {
        start = offset;
        return this;
    }

    /** Whether a whole, unharmed frame lies here, before {@code limit}. */
    boolean isIntact(int limit) {
        return limit - start >= OVERHEAD_BYTES
                && type() >= HEADER
                && type() <= SEAL
                && bodyBytes() <= MAX_BODY_BYTES
                && bytes() <= limit - start
                && isSeq(seq())
                && buffer.getInt(checksumOffset()) == checksum();
    }

    /** Makes a frame around a body that is already in place, and takes it into the chain. */
    void complete(byte type, long seq, int bodyBytes, HashChain chain) {
        buffer.put(start, type).putShort(start + 1, (short) bodyBytes).putLong(start + 3, seq);
        buffer.putLong(bodyOffset() + bodyBytes, chain.add(this));
        buffer.putInt(checksumOffset(), checksum());
    }

    byte type() {
        return buffer.get(start);
    }

    long seq() {
        return buffer.getLong(start + 3);
    }

    long tag() {
        return buffer.getLong(bodyOffset() + bodyBytes());
    }

    @SuppressWarnings("ByteBufferBackingArray") // the buffer is a whole array
    byte[] array() {
        return buffer.array();
    }

    int start() {
        return start;
    }

    int bodyOffset() {
        return start + HEAD_BYTES;
    }

    int bodyBytes() {
        return Short.toUnsignedInt(buffer.getShort(start + 1));
    }

    int bytes() {
        return OVERHEAD_BYTES + bodyBytes();
    }

    /** Allocates a view. */
    ByteBuffer body() {
        return buffer.slice(bodyOffset(), bodyBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int checksumOffset() {
        return start + bytes() - Integer.BYTES;
    }

    private int checksum() {
        crc.reset();
        crc.update(array(), start, bytes() - Integer.BYTES);
        return (int) crc.getValue();
    }
}
