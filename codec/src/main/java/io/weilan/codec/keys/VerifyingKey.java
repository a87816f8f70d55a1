package io.weilan.codec.keys;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.crypto.Signer;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.util.PublicKeyFactory;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;
import org.jspecify.annotations.Nullable;

/**
 * An SM2 or Ed25519 public key, as {@code openssl pkey -pubout} writes it.
 *
 * <p>Immutable, so any thread may use it. Its methods allocate.
 */
public final class VerifyingKey {
    private static final String LABEL = "PUBLIC KEY";

    private final SignatureAlgorithm algorithm;
    private final AsymmetricKeyParameter key;
    private final byte[] der;

    VerifyingKey(SignatureAlgorithm algorithm, AsymmetricKeyParameter key) throws IOException {
        this.algorithm = algorithm;
        this.key = key;
        this.der = SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(key).getEncoded();
    }

    /** Reads a PEM file; throws {@link BadInputException} unless it holds one public key of a known algorithm. */
    public static VerifyingKey read(Path pemFile) throws IOException {
        return Pem.read(pemFile, VerifyingKey::parse);
    }

    /** As {@link #read}, from the file's text. */
    public static VerifyingKey parse(String pem) {
        Pem block = Pem.onlyKey(pem);
        if (!block.label().equals(LABEL)) {
            String command = block.label().equals("CERTIFICATE") ? "x509 -pubkey -noout" : "pkey -pubout";
            throw new BadInputException("holds a " + block.label() + " where a public key is needed; \"openssl "
                    + command + " -in FILE\" prints it");
        }
        try {
            SubjectPublicKeyInfo info = SubjectPublicKeyInfo.getInstance(block.der());
            return new VerifyingKey(Signers.algorithmOf(info.getAlgorithm()), PublicKeyFactory.createKey(info));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("the public key is damaged", e);
        }
    }

    public SignatureAlgorithm algorithm() {
        return algorithm;
    }

    /** False for a malformed signature too. */
    public boolean verifies(byte[] message, byte[] signature) {
        Signer signer = Signers.of(algorithm);
        signer.init(false, key);
        signer.update(message, 0, message.length);
        return signer.verifySignature(signature);
    }

    /** SHA-256 of the key's DER form, in hexadecimal. */
    public String fingerprint() {
        SHA256Digest sha256 = new SHA256Digest();
        byte[] hash = new byte[sha256.getDigestSize()];
        sha256.update(der, 0, der.length);
        sha256.doFinal(hash, 0);
        return HexFormat.of().formatHex(hash);
    }

    public String toPem() {
        return Pem.write(LABEL, der);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VerifyingKey that && Arrays.equals(der, that.der);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(der);
    }

    @Override
    public String toString() {
        return algorithm + " key " + fingerprint().substring(0, 16);
    }
}
