package io.weilan.codec.internal.digest;

import org.bouncycastle.crypto.digests.SM3Digest;

/** The SM3 hash (GB/T 32905). For one thread at a time; allocates nothing once made. */
public final class Sm3 {
    public static final int BYTES = 32;

    private final SM3Digest digest = new SM3Digest();

    public Sm3 update(byte[] bytes, int offset, int length) {
        digest.update(bytes, offset, length);
        return this;
    }

    /** Writes the hash of everything since the last call, and starts again. */
    public void finish(byte[] into, int offset) {
        digest.doFinal(into, offset);
    }
}
