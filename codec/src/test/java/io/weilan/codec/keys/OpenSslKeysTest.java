package io.weilan.codec.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.OpenSsl;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("openssl")
class OpenSslKeysTest {
    private static final byte[] MESSAGE = "围栏 fences".getBytes(UTF_8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"genpkey -algorithm SM2", "ecparam -name SM2 -genkey", "genpkey -algorithm ED25519"})
    void signaturesHoldBothWaysWithTheirKeys(String generate) throws Exception {
        OpenSsl.run(folder, generate + " -out key.pem");
        checkBothWays();
    }

    @ParameterizedTest
    @EnumSource
    void signaturesHoldBothWaysWithOurKeys(SignatureAlgorithm algorithm) throws Exception {
        Files.writeString(
                folder.resolve("key.pem"), SigningKey.generate(algorithm).toPem());
        checkBothWays();
    }

    private void checkBothWays() throws Exception {
        OpenSsl.run(folder, "pkey -in key.pem -pubout -out public.pem");
        SigningKey key = SigningKey.read(folder.resolve("key.pem"));
        VerifyingKey trusted = VerifyingKey.read(folder.resolve("public.pem"));
        String options = "-rawin -in message"
                + (key.algorithm() == SignatureAlgorithm.SM2_SM3
                        ? " -digest sm3 -pkeyopt distid:1234567812345678"
                        : "");
        Files.write(folder.resolve("message"), MESSAGE);
        Files.write(folder.resolve("ours"), key.sign(MESSAGE));

        OpenSsl.run(folder, "pkeyutl -verify -pubin -inkey public.pem -sigfile ours " + options);
        OpenSsl.run(folder, "pkeyutl -sign -inkey key.pem -out theirs " + options);

        assertThat(trusted.verifies(MESSAGE, Files.readAllBytes(folder.resolve("theirs"))))
                .isTrue();
        assertThat(key.verifyingKey().toPem()).isEqualTo(Files.readString(folder.resolve("public.pem")));
    }
}
