package io.weilan.codec.keys;

import io.weilan.core.BadInputException;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.gm.GMObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.Signer;
import org.bouncycastle.crypto.signers.Ed25519Signer;
import org.bouncycastle.crypto.signers.SM2Signer;

/** Maps our algorithms to Bouncy Castle's. */
final class Signers {
    private static final ASN1ObjectIdentifier ED25519 = new ASN1ObjectIdentifier("1.3.101.112");

    private Signers() {}

    static Signer of(SignatureAlgorithm algorithm) {
        return switch (algorithm) {
            case SM2_SM3 -> new SM2Signer();
            case ED25519 -> new Ed25519Signer();
        };
    }

    static SignatureAlgorithm algorithmOf(AlgorithmIdentifier id) {
        if (ED25519.equals(id.getAlgorithm())) {
            return SignatureAlgorithm.ED25519;
        }
        if (X9ObjectIdentifiers.id_ecPublicKey.equals(id.getAlgorithm())
                && GMObjectIdentifiers.sm2p256v1.equals(id.getParameters())) {
            return SignatureAlgorithm.SM2_SM3;
        }
        throw new BadInputException(
                "the key is neither SM2 nor Ed25519; make one with \"openssl genpkey -algorithm SM2\" or ED25519");
    }
}
