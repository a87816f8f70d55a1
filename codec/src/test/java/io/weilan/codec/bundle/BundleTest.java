package io.weilan.codec.bundle;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.Samples;
import io.weilan.codec.keys.SignatureAlgorithm;
import io.weilan.codec.keys.SigningKey;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundleTest {
    private static final long NOW = FakeClocks.START_UTC_MILLIS;
    private static final long EXPIRY = NOW + 1000;

    private final FakeClocks clocks = new FakeClocks();
    private final SigningKey key = SigningKey.generate(SignatureAlgorithm.ED25519);
    private final byte[] bundle = Bundle.sign(Samples.everything(), 7, EXPIRY, key);
    private final ReadOptions trusting =
            ReadOptions.DEFAULT.withClocks(clocks).withTrustedKeys(List.of(key.verifyingKey()));

    @ParameterizedTest
    @EnumSource
    void aTrustedBundleGivesBackEverything(SignatureAlgorithm algorithm) {
        SigningKey second = SigningKey.generate(algorithm);
        ReadOptions both = trusting.withTrustedKeys(List.of(key.verifyingKey(), second.verifyingKey()));

        assertThat(FenceFiles.read(Bundle.sign(Samples.everything(), 7, EXPIRY, second), both))
                .isEqualTo(new FenceData(Samples.everything(), List.of(), 7, EXPIRY, true));
    }

    @Test
    void aChangeToAnyByteOrToTheLengthIsRefused() {
        for (int at = 0; at < bundle.length; at++) {
            byte[] altered = bundle.clone();
            altered[at] ^= (byte) (1 << (at % 8));
            assertRefused(altered, trusting, "");
        }
        for (int length : List.of(3, 50, 86, 87, 151, 152, bundle.length - 1, bundle.length + 1)) {
            assertRefused(Arrays.copyOf(bundle, length), trusting, "");
        }
    }

    @Test
    void anUnsignedFileAndAStrangersBundleAreRefused() {
        assertRefused(Samples.GEOJSON_SQUARE.getBytes(UTF_8), trusting, "unsigned");
        assertRefused(
                Bundle.sign(List.of(), 8, EXPIRY, SigningKey.generate(SignatureAlgorithm.ED25519)),
                trusting,
                "not trusted");
    }

    @Test
    void itIsGoodUpToItsExpiryAndNoLonger() {
        clocks.advanceMillis(1000);
        assertThat(FenceFiles.read(bundle, trusting).signed()).isTrue();

        clocks.advanceMillis(1);
        assertRefused(bundle, trusting, "expired");
    }

    @Test
    void withNoClockTheExpiryIsPassedOnWithAWarning() {
        clocks.jumpUtcTo(AircraftState.NO_TIME);

        FenceData data = FenceFiles.read(bundle, trusting);

        assertThat(data.expiresUtcMillis()).isEqualTo(EXPIRY);
        assertThat(data.warnings()).singleElement().asString().contains("expiry is not checked");
    }

    @Test
    void theSameVersionIsReadAgainButAnOlderOneIsNot() {
        assertThat(FenceFiles.read(bundle, trusting.withLowestVersion(7)).version())
                .isEqualTo(7);
        assertRefused(bundle, trusting.withLowestVersion(8), "rolled back");
    }

    @Test
    void withNoTrustedKeyItIsReadButNotCalledSigned() {
        FenceData data = FenceFiles.read(bundle, ReadOptions.DEFAULT.withClocks(clocks));

        assertThat(data.signed()).isFalse();
        assertThat(data.warnings()).singleElement().asString().contains("not checked");
        bundle[bundle.length - 9]++;
        assertRefused(bundle, ReadOptions.DEFAULT, "altered");
    }

    @Test
    void aLaterFormatVersionIsRefusedByName() {
        bundle[4] = 2;

        assertRefused(bundle, trusting, "format version 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sm2", "ed25519"})
    void theStoredSamplesOfFormatVersion1StillOpen(String name) throws IOException {
        VerifyingKey signer = VerifyingKey.parse(new String(resource(name + ".pub.pem"), US_ASCII));

        assertThat(FenceFiles.read(resource(name + "-v1.bundle"), trusting.withTrustedKeys(List.of(signer))))
                .isEqualTo(
                        new FenceData(Samples.everything(), List.of(), 7, Samples.utc("2100-01-01T00:00:00Z"), true));
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = BundleTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static void assertRefused(byte[] content, ReadOptions options, String cause) {
        assertThatThrownBy(() -> FenceFiles.read(content, options))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
