package io.weilan.codec.bundle;

import io.weilan.codec.internal.model.FenceModel;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.keys.SignatureAlgorithm;
import io.weilan.codec.keys.SigningKey;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SM3Digest;

/**
 * Fences under a signature, with a data version and an expiry. Big-endian:
 *
 * <pre>
 *  0  0x89 "WLB"                         4
 *  4  format version, 1                  1
 *  5  algorithm: 1 SM2/SM3, 2 Ed25519    1
 *  6  data version                       8
 * 14  expiry, Unix milliseconds          8
 * 22  SHA-256 of the public key's DER   32
 * 54  hash of the fences: SM3 for SM2,
 *     SHA-256 for Ed25519               32
 * 86  n, then the signature of 0 to 85   1 + n
 *     the fences
 * </pre>
 *
 * <p>Do not trust what its methods return until {@link #verify} has succeeded. It keeps the array that it was
 * parsed from. As long as that array does not change, any thread may use it. Its methods allocate.
 */
public final class Bundle {
    private static final int MAGIC = 0x89574C42;
    private static final int FORMAT_VERSION = 1;
    private static final int FORMAT_OFFSET = 4;
    private static final int ALGORITHM_OFFSET = 5;
    private static final int VERSION_OFFSET = 6;
    private static final int EXPIRY_OFFSET = 14;
    private static final int KEY_OFFSET = 22;
    private static final int HASH_OFFSET = 54;
    private static final int HEADER_BYTES = 86;
    private static final int HASH_BYTES = 32;

    // The stored code is the index in the list, plus 1.
    private static final List<SignatureAlgorithm> ALGORITHMS =
            List.of(SignatureAlgorithm.SM2_SM3, SignatureAlgorithm.ED25519);

    private final byte[] bytes;
    private final int fencesOffset;

    private Bundle(byte[] bytes) {
        this.bytes = bytes;
        fencesOffset = HEADER_BYTES + 1 + (bytes[HEADER_BYTES] & 0xFF);
    }

    /**
     * The content of a bundle file.
     *
     * @param version above 0, and above that of every earlier bundle for the same aircraft
     */
    public static byte[] sign(List<Fence> fences, long version, long expiresUtcMillis, SigningKey key) {
        if (version <= FenceData.NO_VERSION) {
            throw new BadInputException("the data version is " + version + "; it must be above 0");
        }
        byte[] payload = FenceModel.encode(fences);
        byte[] header = new byte[HEADER_BYTES];
        ByteBuffer.wrap(header)
                .putInt(MAGIC)
                .put((byte) FORMAT_VERSION)
                .put((byte) (ALGORITHMS.indexOf(key.algorithm()) + 1))
                .putLong(version)
                .putLong(expiresUtcMillis)
                .put(HexFormat.of().parseHex(key.verifyingKey().fingerprint()))
                .put(hash(key.algorithm(), payload, 0));
        byte[] signature = key.sign(header);
        int length = HEADER_BYTES + 1 + signature.length + payload.length;
        TextInput.requireWithinLimit(length);
        byte[] bundle = new byte[length];
        ByteBuffer.wrap(bundle)
                .put(header)
                .put((byte) signature.length)
                .put(signature)
                .put(payload);
        return bundle;
    }

    /** Whether the content begins as a bundle does. */
    public static boolean recognises(byte[] content) {
        return content.length >= Integer.BYTES && ByteBuffer.wrap(content).getInt() == MAGIC;
    }

    /** Reads the header. Throws {@link BadInputException} unless it is that of a bundle in a known format version. */
    public static Bundle parse(byte[] content) {
        if (!recognises(content)) {
            throw new BadInputException("it is not a signed bundle");
        }
        if (content.length <= HEADER_BYTES || content.length <= HEADER_BYTES + 1 + (content[HEADER_BYTES] & 0xFF)) {
            throw new BadInputException("the bundle is cut short");
        }
        if (content[FORMAT_OFFSET] != FORMAT_VERSION) {
            throw new BadInputException("the bundle has format version " + (content[FORMAT_OFFSET] & 0xFF)
                    + "; this release reads " + FORMAT_VERSION);
        }
        if (content[ALGORITHM_OFFSET] < 1 || content[ALGORITHM_OFFSET] > ALGORITHMS.size()) {
            throw new BadInputException("the bundle names the unknown algorithm " + (content[ALGORITHM_OFFSET] & 0xFF));
        }
        return new Bundle(content);
    }

    public SignatureAlgorithm algorithm() {
        return ALGORITHMS.get(bytes[ALGORITHM_OFFSET] - 1);
    }

    public long version() {
        return ByteBuffer.wrap(bytes).getLong(VERSION_OFFSET);
    }

    /** The last moment at which the bundle is valid. */
    public long expiresUtcMillis() {
        return ByteBuffer.wrap(bytes).getLong(EXPIRY_OFFSET);
    }

    /** As {@link VerifyingKey#fingerprint()}. */
    public String keyFingerprint() {
        return HexFormat.of().formatHex(bytes, KEY_OFFSET, KEY_OFFSET + HASH_BYTES);
    }

    /**
     * The fences, marked as signed.
     *
     * @param lowestVersion the highest version accepted so far, or 0
     * @param nowUtcMillis with {@link AircraftState#NO_TIME} the expiry is left to the take-off check, with a warning
     * @throws BadInputException saying that the bundle is by an untrusted key, altered, rolled back or expired
     */
    public FenceData verify(List<VerifyingKey> trusted, long lowestVersion, long nowUtcMillis) {
        VerifyingKey key = trusted.stream()
                .filter(each -> each.fingerprint().equals(keyFingerprint()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "the bundle is signed by key " + keyFingerprint().substring(0, 16) + ", which is not trusted"));
        if (!key.verifies(
                Arrays.copyOf(bytes, HEADER_BYTES), Arrays.copyOfRange(bytes, HEADER_BYTES + 1, fencesOffset))) {
            throw new BadInputException("the bundle has been altered: its signature does not match");
        }
        if (version() < lowestVersion) {
            throw new BadInputException(
                    "the bundle is rolled back: its version is " + version() + ", below " + lowestVersion);
        }
        if (hasExpired(nowUtcMillis)) {
            throw new BadInputException(expiry());
        }
        boolean clockless = nowUtcMillis == AircraftState.NO_TIME;
        return data(
                clockless ? List.of("the time is unknown, so the bundle's expiry is not checked yet") : List.of(),
                true);
    }

    /** The fences, not marked as signed, with a warning that says so. A damaged bundle is still refused. */
    public FenceData readUnverified(long nowUtcMillis) {
        String unchecked = "the bundle's signature is not checked, as no key is trusted";
        return data(hasExpired(nowUtcMillis) ? List.of(unchecked, expiry()) : List.of(unchecked), false);
    }

    private boolean hasExpired(long nowUtcMillis) {
        return nowUtcMillis != AircraftState.NO_TIME && nowUtcMillis > expiresUtcMillis();
    }

    private String expiry() {
        return "the bundle expired at " + Instant.ofEpochMilli(expiresUtcMillis());
    }

    private FenceData data(List<String> warnings, boolean signed) {
        if (!Arrays.equals(
                hash(algorithm(), bytes, fencesOffset), Arrays.copyOfRange(bytes, HASH_OFFSET, HEADER_BYTES))) {
            throw new BadInputException("the bundle has been altered or cut short: its fences do not match their hash");
        }
        List<Fence> fences = FenceModel.decode(ByteBuffer.wrap(bytes, fencesOffset, bytes.length - fencesOffset));
        return new FenceData(fences, warnings, version(), expiresUtcMillis(), signed);
    }

    private static byte[] hash(SignatureAlgorithm algorithm, byte[] content, int from) {
        Digest digest = algorithm == SignatureAlgorithm.SM2_SM3 ? new SM3Digest() : new SHA256Digest();
        byte[] hash = new byte[HASH_BYTES];
        digest.update(content, from, content.length - from);
        digest.doFinal(hash, 0);
        return hash;
    }
}
