package io.weilan.codec.keys;

/** How a key signs. Immutable; any thread; allocates nothing. */
public enum SignatureAlgorithm {
    /** SM2 over SM3 (GB/T 32918.2) with the customary signer id 1234567812345678. Signatures are DER. */
    SM2_SM3,
    /** Pure Ed25519 (RFC 8032). Signatures are 64 bytes. */
    ED25519
}
