package io.weilan.codec.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.OpenSsl;
import io.weilan.codec.Samples;
import io.weilan.codec.keys.SigningKey;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.core.FenceData;
import io.weilan.core.TimeWindow;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("openssl")
class OpenSslBundleTest {
    private static final int HEADER_BYTES = 86;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"SM2, sm3, ' -digest sm3 -pkeyopt distid:1234567812345678'", "ED25519, sha256, ''"})
    void openSslVerifiesOurBundleAndWeVerifyOneThatItSigned(String algorithm, String hash, String options)
            throws Exception {
        OpenSsl.run(folder, "genpkey -algorithm " + algorithm + " -out key.pem");
        OpenSsl.run(folder, "pkey -in key.pem -pubout -out public.pem");
        byte[] ours =
                Bundle.sign(Samples.everything(), 7, TimeWindow.FOR_EVER, SigningKey.read(folder.resolve("key.pem")));
        int fencesAt = HEADER_BYTES + 1 + ours[HEADER_BYTES];
        Files.write(folder.resolve("header"), Arrays.copyOf(ours, HEADER_BYTES));
        Files.write(folder.resolve("ours"), Arrays.copyOfRange(ours, HEADER_BYTES + 1, fencesAt));
        Files.write(folder.resolve("fences"), Arrays.copyOfRange(ours, fencesAt, ours.length));

        OpenSsl.run(folder, "pkeyutl -verify -pubin -inkey public.pem -sigfile ours -rawin -in header" + options);
        OpenSsl.run(folder, "dgst -" + hash + " -binary -out hash fences");
        assertThat(folder.resolve("hash")).hasBinaryContent(Arrays.copyOfRange(ours, 54, HEADER_BYTES));

        byte[] header = Arrays.copyOf(ours, HEADER_BYTES);
        ByteBuffer.wrap(header).putLong(6, 8);
        Files.write(folder.resolve("header"), header);
        OpenSsl.run(folder, "pkeyutl -sign -inkey key.pem -out theirs -rawin -in header" + options);
        byte[] signature = Files.readAllBytes(folder.resolve("theirs"));
        ByteArrayOutputStream theirs = new ByteArrayOutputStream();
        theirs.write(header);
        theirs.write(signature.length);
        theirs.write(signature);
        theirs.write(ours, fencesAt, ours.length - fencesAt);

        assertThat(Bundle.parse(theirs.toByteArray())
                        .verify(List.of(VerifyingKey.read(folder.resolve("public.pem"))), 8, 1))
                .isEqualTo(new FenceData(Samples.everything(), List.of(), 8, TimeWindow.FOR_EVER, true));
    }
}
