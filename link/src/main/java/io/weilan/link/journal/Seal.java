package io.weilan.link.journal;

import io.weilan.codec.internal.digest.Sm3;
import io.weilan.codec.keys.SigningKey;
import io.weilan.codec.keys.VerifyingKey;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The body of a segment's last frame.
 *
 * <pre>
 *  0  u8   1 if it was added late, after a crash or a fault of the disk; otherwise 0
 *  1  32   the chain's last value
 * 33       with a key, the signature of "weilan journal seal" followed by the 33 bytes above
 * </pre>
 */
final class Seal {
    /** Of the whole frame, with room for the longest signature. */
    static final int MAX_FRAME_BYTES = 160;

    private static final byte[] PURPOSE = "weilan journal seal".getBytes(StandardCharsets.US_ASCII);
    private static final int SIGNED_BYTES = 1 + Sm3.BYTES;

    private final byte[] body;

    private Seal(byte[] body) {
        this.body = body;
    }

    static byte[] encode(boolean late, byte[] chain, @Nullable SigningKey key) {
        byte[] signed = ByteBuffer.allocate(SIGNED_BYTES)
                .put((byte) (late ? 1 : 0))
                .put(chain)
                .array();
        byte[] signature = key == null ? new byte[0] : key.sign(message(signed));
        return ByteBuffer.allocate(SIGNED_BYTES + signature.length)
                .put(signed)
                .put(signature)
                .array();
    }

    /** Returns null if the body is not a valid seal. */
    static @Nullable Seal decode(ByteBuffer source) {
        byte[] body = new byte[source.remaining()];
        source.get(body);
        return body.length < SIGNED_BYTES ? null : new Seal(body);
    }

    boolean isLate() {
        return body[0] != 0;
    }

    byte[] chain() {
        return Arrays.copyOfRange(body, 1, SIGNED_BYTES);
    }

    boolean isSigned() {
        return body.length > SIGNED_BYTES;
    }

    boolean isSignedBy(VerifyingKey key) {
        return key.verifies(message(body), Arrays.copyOfRange(body, SIGNED_BYTES, body.length));
    }

    private static byte[] message(byte[] body) {
        return ByteBuffer.allocate(PURPOSE.length + SIGNED_BYTES)
                .put(PURPOSE)
                .put(body, 0, SIGNED_BYTES)
                .array();
    }
}
