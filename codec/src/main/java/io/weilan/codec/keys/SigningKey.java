package io.weilan.codec.keys;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import org.bouncycastle.asn1.gm.GMObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.sec.ECPrivateKey;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.CryptoException;
import org.bouncycastle.crypto.Signer;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.generators.ECKeyPairGenerator;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.ECKeyGenerationParameters;
import org.bouncycastle.crypto.params.ECNamedDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.util.PrivateKeyFactory;
import org.bouncycastle.crypto.util.PrivateKeyInfoFactory;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;

/**
 * An SM2 or Ed25519 private key, as {@code openssl genpkey} or {@code openssl ecparam -genkey} writes it. Only {@link
 * #toPem} reveals the secret.
 *
 * <p>Any thread may use it. Its methods allocate.
 */
public final class SigningKey {
    private final AsymmetricKeyParameter key;
    private final VerifyingKey verifyingKey;

    /** Reused, because making an SM2 signer allocates as much as signing does. */
    private final Signer signer;

    private SigningKey(SignatureAlgorithm algorithm, AsymmetricKeyParameter key) throws IOException {
        this.key = key;
        verifyingKey = new VerifyingKey(algorithm, publicPart(key));
        signer = Signers.of(algorithm);
        signer.init(true, key);
    }

    /** Reads a PEM file; throws {@link BadInputException} unless it holds one unencrypted key of a known algorithm. */
    public static SigningKey read(Path pemFile) throws IOException {
        return Pem.read(pemFile, SigningKey::parse);
    }

    /** As {@link #read}, from the file's text. */
    public static SigningKey parse(String pem) {
        Pem block = Pem.onlyKey(pem);
        if (block.isEncrypted()) {
            throw new BadInputException("the private key is encrypted; \"openssl pkey -in FILE\" decrypts it");
        }
        if (!block.label().endsWith("PRIVATE KEY")) {
            throw new BadInputException("holds a " + block.label() + " where a private key is needed");
        }
        try {
            PrivateKeyInfo info = keyInfo(block);
            return new SigningKey(
                    Signers.algorithmOf(info.getPrivateKeyAlgorithm()), PrivateKeyFactory.createKey(info));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Without the cause, whose message may quote the key.
            throw new BadInputException("the private key is damaged");
        }
    }

    /** A new random key. */
    public static SigningKey generate(SignatureAlgorithm algorithm) {
        SecureRandom random = new SecureRandom();
        try {
            return new SigningKey(
                    algorithm,
                    switch (algorithm) {
                        case SM2_SM3 -> generateSm2(random);
                        case ED25519 -> new Ed25519PrivateKeyParameters(random);
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public SignatureAlgorithm algorithm() {
        return verifyingKey.algorithm();
    }

    public VerifyingKey verifyingKey() {
        return verifyingKey;
    }

    public byte[] sign(byte[] message) {
        synchronized (signer) {
            signer.update(message, 0, message.length);
            try {
                return signer.generateSignature();
            } catch (CryptoException e) {
                throw new IllegalStateException("signing with " + verifyingKey + " failed", e);
            }
        }
    }

    /** The secret itself, as unencrypted PKCS #8. */
    public String toPem() {
        try {
            PrivateKeyInfo info = PrivateKeyInfoFactory.createPrivateKeyInfo(key);
            // Rebuilt without the public key that RFC 5958 allows at the end: OpenSSL 3.0 does not read it.
            PrivateKeyInfo plain = new PrivateKeyInfo(info.getPrivateKeyAlgorithm(), info.parsePrivateKey());
            return Pem.write("PRIVATE KEY", plain.getEncoded());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return "the private part of " + verifyingKey;
    }

    private static PrivateKeyInfo keyInfo(Pem block) throws IOException {
        return switch (block.label()) {
            case "PRIVATE KEY" -> PrivateKeyInfo.getInstance(block.der());
            case "EC PRIVATE KEY", "SM2 PRIVATE KEY" -> {
                ECPrivateKey sec1 = ECPrivateKey.getInstance(block.der());
                yield new PrivateKeyInfo(
                        new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, sec1.getParametersObject()), sec1);
            }
            default -> throw new BadInputException("holds a " + block.label() + ", which is neither SM2 nor Ed25519");
        };
    }

    private static AsymmetricKeyParameter generateSm2(SecureRandom random) {
        ECNamedDomainParameters curve = new ECNamedDomainParameters(
                GMObjectIdentifiers.sm2p256v1, CustomNamedCurves.getByOID(GMObjectIdentifiers.sm2p256v1));
        ECKeyPairGenerator generator = new ECKeyPairGenerator();
        generator.init(new ECKeyGenerationParameters(curve, random));
        return generator.generateKeyPair().getPrivate();
    }

    private static AsymmetricKeyParameter publicPart(AsymmetricKeyParameter key) {
        if (key instanceof ECPrivateKeyParameters sm2) {
            return new ECPublicKeyParameters(
                    new FixedPointCombMultiplier().multiply(sm2.getParameters().getG(), sm2.getD()),
                    sm2.getParameters());
        }
        return ((Ed25519PrivateKeyParameters) key).generatePublicKey();
    }
}
