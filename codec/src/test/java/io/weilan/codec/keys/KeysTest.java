package io.weilan.codec.keys;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeysTest {
    private static final byte[] MESSAGE = "fences".getBytes(UTF_8);

    @ParameterizedTest
    @EnumSource
    void aSignatureHoldsOnlyForItsMessageAndKey(SignatureAlgorithm algorithm) {
        SigningKey key = SigningKey.parse(SigningKey.generate(algorithm).toPem());
        VerifyingKey trusted = VerifyingKey.parse(key.verifyingKey().toPem());
        byte[] signature = key.sign(MESSAGE);

        assertThat(trusted).isEqualTo(key.verifyingKey());
        assertThat(trusted.verifies(MESSAGE, signature)).isTrue();
        assertThat(trusted.verifies(MESSAGE, key.sign(MESSAGE))).isTrue();
        assertThat(trusted.verifies("fencez".getBytes(UTF_8), signature)).isFalse();
        assertThat(trusted.verifies(MESSAGE, Arrays.copyOf(signature, 20))).isFalse();
        assertThat(trusted.verifies(MESSAGE, new byte[0])).isFalse();
        assertThat(SigningKey.generate(algorithm).verifyingKey().verifies(MESSAGE, signature))
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void toStringNamesOnlyThePublicPart(SignatureAlgorithm algorithm) {
        SigningKey key = SigningKey.generate(algorithm);

        assertThat(key)
                .hasToString("the private part of " + algorithm + " key "
                        + key.verifyingKey().fingerprint().substring(0, 16));
    }

    @Test
    void aKeySavedOnWindowsReadsTheSame(@TempDir Path folder) throws Exception {
        VerifyingKey key = SigningKey.generate(SignatureAlgorithm.SM2_SM3).verifyingKey();
        Path file = Files.writeString(folder.resolve("key.pem"), key.toPem().replace("\n", "\r\n"), UTF_16);

        assertThat(VerifyingKey.read(file)).isEqualTo(key);
    }

    @Test
    void theWrongFileIsRefusedWithItsCause() throws Exception {
        SigningKey key = SigningKey.generate(SignatureAlgorithm.ED25519);
        String pem = key.toPem();
        String nist = Pem.write(
                "PRIVATE KEY",
                KeyPairGenerator.getInstance("EC")
                        .generateKeyPair()
                        .getPrivate()
                        .getEncoded());

        refused("", "no PEM key");
        refused(pem + pem, "2 PEM blocks");
        refused(pem.substring(0, 50), "cut short");
        refused(Pem.write("PRIVATE KEY", new byte[] {48, 3, 1}), "damaged");
        refused(pem.replace("PRIVATE", "ENCRYPTED PRIVATE"), "encrypted");
        refused(nist, "neither SM2 nor Ed25519");
        refused(key.verifyingKey().toPem(), "a private key is needed");
        assertThatThrownBy(() -> VerifyingKey.parse(pem)).hasMessageContaining("-pubout");
    }

    private static void refused(String pem, String cause) {
        assertThatThrownBy(() -> SigningKey.parse(pem))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
