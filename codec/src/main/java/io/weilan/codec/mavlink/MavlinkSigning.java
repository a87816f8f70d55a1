package io.weilan.codec.mavlink;

import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import java.security.DigestException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * The key and the time stamps of MAVLink 2 signing. Give the framer and the encoder of one link the same object: the
 * stamps sent then keep up with those received, which a board without a clock depends on.
 *
 * <p>It belongs to one thread. Only the constructor allocates.
 */
public final class MavlinkSigning {
    /** The length of a key. */
    public static final int KEY_BYTES = 32;

    static final int TRAILER_BYTES = 13;

    private static final int STAMP_BYTES = 6;
    private static final int SIGNATURE_BYTES = 6;
    private static final long YEAR_2015_UTC_MILLIS = 1_420_070_400_000L;
    private static final long TICKS_PER_MILLI = 100;
    private static final long NEW_STREAM_MAX_AGE_TICKS = 60_000 * TICKS_PER_MILLI;
    private static final int MAX_STREAMS = 64;

    private final byte[] key;
    private final int linkId;
    private final Clocks clocks;
    private final MessageDigest sha256;
    private final byte[] digest = new byte[32];
    private final int[] streamIds = new int[MAX_STREAMS];
    private final long[] streamTicks = new long[MAX_STREAMS];
    private int streams;
    private long latestTicks;

    public MavlinkSigning(byte[] key, int linkId, Clocks clocks) {
        if (key.length != KEY_BYTES) {
            throw new BadInputException("a MAVLink signing key has 32 bytes, not " + key.length);
        }
        this.key = key.clone();
        this.linkId = linkId;
        this.clocks = clocks;
        try {
            sha256 = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** Appends the trailer to the frame that fills {@code bytes} up to {@code trailer}, and returns the new end. */
    int sign(byte[] bytes, int trailer) {
        latestTicks = Math.max(latestTicks + 1, clockTicks());
        bytes[trailer] = (byte) linkId;
        for (int i = 0; i < STAMP_BYTES; i++) {
            bytes[trailer + 1 + i] = (byte) (latestTicks >>> (8 * i));
        }
        int signature = trailer + 1 + STAMP_BYTES;
        hash(bytes, 0, signature);
        System.arraycopy(digest, 0, bytes, signature, SIGNATURE_BYTES);
        return trailer + TRAILER_BYTES;
    }

    boolean verify(byte[] bytes, int start, int trailer) {
        int signature = trailer + 1 + STAMP_BYTES;
        hash(bytes, start, signature);
        int difference = 0;
        for (int i = 0; i < SIGNATURE_BYTES; i++) {
            difference |= digest[i] ^ bytes[signature + i];
        }
        long ticks = 0;
        for (int i = 0; i < STAMP_BYTES; i++) {
            ticks |= (bytes[trailer + 1 + i] & 0xFFL) << (8 * i);
        }
        int streamId = (bytes[start + 5] & 0xFF) << 16 | (bytes[start + 6] & 0xFF) << 8 | (bytes[trailer] & 0xFF);
        return difference == 0 && advance(streamId, ticks);
    }

    private boolean advance(int streamId, long ticks) {
        int stream = 0;
        while (stream < streams && streamIds[stream] != streamId) {
            stream++;
        }
        if (stream == streams) {
            if (streams == MAX_STREAMS || ticks < Math.max(latestTicks, clockTicks()) - NEW_STREAM_MAX_AGE_TICKS) {
                return false;
            }
            streamIds[streams++] = streamId;
        } else if (ticks <= streamTicks[stream]) {
            return false;
        }
        streamTicks[stream] = ticks;
        latestTicks = Math.max(latestTicks, ticks);
        return true;
    }

    private long clockTicks() {
        return (clocks.utcMillis() - YEAR_2015_UTC_MILLIS) * TICKS_PER_MILLI;
    }

    private void hash(byte[] bytes, int from, int to) {
        sha256.update(key);
        sha256.update(bytes, from, to - from);
        try {
            sha256.digest(digest, 0, digest.length);
        } catch (DigestException e) {
            throw new IllegalStateException("a SHA-256 digest has 32 bytes", e);
        }
    }
}
