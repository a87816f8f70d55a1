package io.weilan.codec.mavlink;

import static io.weilan.codec.mavlink.MavlinkFrame.CRC_BYTES;
import static io.weilan.codec.mavlink.MavlinkFrame.SIGNED_FLAG;
import static io.weilan.codec.mavlink.MavlinkFrame.V1_HEADER_BYTES;
import static io.weilan.codec.mavlink.MavlinkFrame.V1_START;
import static io.weilan.codec.mavlink.MavlinkFrame.V2_HEADER_BYTES;
import static io.weilan.codec.mavlink.MavlinkFrame.V2_START;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the MAVLink 1 and 2 frames in a stream of bytes, however it is cut into pieces. Whatever only looked like a
 * frame is searched again from its second byte, so noise costs no intact frame.
 *
 * <pre>{@code
 * while (framer.next(bytes)) {
 *     if (framer.frame().type() == MessageType.HEARTBEAT) {
 *         long mode = heartbeat.wrap(framer.frame()).customMode();
 *     }
 * }
 * }</pre>
 *
 * <p>It belongs to one thread. Only the constructor allocates, with signing too.
 */
public final class MavlinkFramer {
    /** Kept in front of the unread bytes, for the time stamp that a log puts before each frame. */
    private static final int HISTORY_BYTES = Long.BYTES;

    private static final int INCOMPLETE = 0;
    private static final int NOT_A_FRAME = -1;

    private final byte[] window = new byte[4096];
    private final ByteBuffer bigEndianWindow = ByteBuffer.wrap(window);
    private final MavlinkFrame frame = new MavlinkFrame();
    private final @Nullable MavlinkSigning signing;

    /** The id and extra byte last seen, for messages that Weilan does not know. */
    private final int[] learntExtras = new int[1024];

    private int start = HISTORY_BYTES;
    private int end = HISTORY_BYTES;
    private int frameStart = HISTORY_BYTES;
    private boolean found;
    private long frames;
    private long badChecksums;
    private long badSignatures;

    /** A framer that takes signed frames without checking their signatures. */
    public MavlinkFramer() {
        this(null);
    }

    /** With a key, a frame that is unsigned, wrongly signed or replayed is refused. */
    public MavlinkFramer(@Nullable MavlinkSigning signing) {
        this.signing = signing;
        Arrays.fill(learntExtras, -1);
    }

    /** Moves to the next frame of a known type. When it returns false, it has taken all of {@code input}. */
    public boolean next(ByteBuffer input) {
        while (!scan(false)) {
            if (!input.hasRemaining()) {
                return false;
            }
            refill(input);
        }
        return true;
    }

    /**
     * As {@link #next}, when the input has ended or fallen silent: gives up on a frame that never became whole, and
     * finds those that were waiting behind it.
     */
    public boolean nextAtEnd() {
        return scan(true);
    }

    /** The frame found last; always the same object. */
    public MavlinkFrame frame() {
        return frame;
    }

    /** How many frames were handed out. */
    public long frames() {
        return frames;
    }

    /** How many frames of a known type failed their checksum. Noise that looks like one counts too. */
    public long badChecksums() {
        return badChecksums;
    }

    /** How many intact frames the key refused. */
    public long badSignatures() {
        return badSignatures;
    }

    long bigEndianLongBeforeFrame() {
        return bigEndianWindow.getLong(frameStart - Long.BYTES);
    }

    private void refill(ByteBuffer input) {
        int kept = end - start + HISTORY_BYTES;
        System.arraycopy(window, start - HISTORY_BYTES, window, 0, kept);
        int taken = Math.min(input.remaining(), window.length - kept);
        input.get(window, kept, taken);
        start = HISTORY_BYTES;
        end = kept + taken;
    }

    private boolean scan(boolean atEnd) {
        found = false;
        while (start < end && !found) {
            byte first = window[start];
            int frameBytes = first == V2_START || first == V1_START ? examine(first == V2_START) : NOT_A_FRAME;
            if (frameBytes == INCOMPLETE && !atEnd) {
                return false;
            }
            start += Math.max(frameBytes, 1);
        }
        return found;
    }

    /** Returns the size of the frame at {@code start}, and sets {@code found} if it is one to hand out. */
    private int examine(boolean v2) {
        int payloadStart = start + (v2 ? V2_HEADER_BYTES : V1_HEADER_BYTES);
        if (payloadStart > end) {
            return INCOMPLETE;
        }
        int incompatibleFlags = v2 ? unsigned(start + 2) : 0;
        if ((incompatibleFlags & ~SIGNED_FLAG) != 0) {
            return NOT_A_FRAME;
        }
        int id = v2 ? unsigned(start + 7) | unsigned(start + 8) << 8 | unsigned(start + 9) << 16 : unsigned(start + 5);
        MessageType type = MessageType.of(id);
        int payloadBytes = unsigned(start + 1);
        if (!v2 && type != null && payloadBytes < type.version1Length) {
            return NOT_A_FRAME;
        }
        int crcStart = payloadStart + payloadBytes;
        boolean signed = incompatibleFlags == SIGNED_FLAG;
        int frameEnd = crcStart + CRC_BYTES + (signed ? MavlinkSigning.TRAILER_BYTES : 0);
        if (frameEnd > end) {
            return INCOMPLETE;
        }
        int crc = Crc.of(window, start + 1, crcStart);
        int checksum = unsigned(crcStart) | unsigned(crcStart + 1) << 8;
        if (type == null) {
            return isIntactStranger(id, crc, checksum) ? frameEnd - start : NOT_A_FRAME;
        }
        if (Crc.add(crc, type.crcExtra) != checksum) {
            badChecksums++;
            return NOT_A_FRAME;
        }
        if (signing != null && !(signed && signing.verify(window, start, crcStart + CRC_BYTES))) {
            badSignatures++;
            // A signature that was cut short may hold the start of the next frame.
            return crcStart + CRC_BYTES - start;
        }
        publish(type, v2, payloadStart, payloadBytes);
        return frameEnd - start;
    }

    /**
     * An unknown message's checksum cannot be checked, but it implies an extra byte. When two frames of one id imply
     * the same, they are real, and their payloads (a log being downloaded, say) need not be searched for frames.
     */
    private boolean isIntactStranger(int id, int crc, int checksum) {
        int extra = Crc.impliedExtra(crc, checksum);
        if (extra < 0) {
            return false;
        }
        int slot = id % learntExtras.length;
        int before = learntExtras[slot];
        learntExtras[slot] = id << 8 | extra;
        return before == learntExtras[slot];
    }

    private void publish(MessageType type, boolean v2, int payloadStart, int payloadBytes) {
        byte[] payload = frame.payload.array();
        System.arraycopy(window, payloadStart, payload, 0, payloadBytes);
        if (payloadBytes < type.length) {
            Arrays.fill(payload, payloadBytes, type.length, (byte) 0);
        }
        frame.type = type;
        frame.version = v2 ? 2 : 1;
        frame.systemId = unsigned(start + (v2 ? 5 : 3));
        frame.componentId = unsigned(start + (v2 ? 6 : 4));
        frameStart = start;
        found = true;
        frames++;
    }

    private int unsigned(int index) {
        return window[index] & 0xFF;
    }
}
