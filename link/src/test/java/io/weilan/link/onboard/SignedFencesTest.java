package io.weilan.link.onboard;

import static io.weilan.fence.TakeOffReason.FENCES_MISSING;
import static io.weilan.fence.TakeOffReason.FENCES_REFUSED;
import static io.weilan.fence.TakeOffReason.FENCES_TOO_OLD;
import static io.weilan.fence.TakeOffReason.FENCES_UNVERIFIED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.keys.SignatureAlgorithm;
import io.weilan.codec.keys.SigningKey;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Sector;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignedFencesTest extends Rig {
    private static final SigningKey KEY = SigningKey.generate(SignatureAlgorithm.ED25519);
    private static final long TOMORROW = FakeClocks.START_UTC_MILLIS + 86_400_000;

    @BeforeEach
    void trustTheKey() throws IOException {
        Path pem =
                Files.writeString(folder.resolve("key.pem"), KEY.verifyingKey().toPem());
        set(Settings.TRUSTED_KEYS, List.of(pem));
        set(Settings.BROKER, "");
        set(Settings.EXEMPT, true);
        fences = null;
    }

    @ParameterizedTest
    @ValueSource(strings = {"unsigned", "altered", "expired", "older", "stranger's"})
    void aBadBundleIsRefusedTheSetStaysAndTheTakeOffCheckSaysWhy(String fault) throws IOException {
        set(Settings.FENCE_FILES, write(bundle(5, 1000, TOMORROW, KEY)));
        start();
        assertThat(onboard.checkTakeOff(at(0))).isEmpty();

        byte[] bad = switch (fault) {
            case "unsigned" -> "{\"type\":\"Polygon\",\"coordinates\":[[[1,1],[2,1],[2,2],[1,1]]]}".getBytes(UTF_8);
            case "expired" -> bundle(6, 2000, clocks.utcMillis() - 1, KEY);
            case "older" -> bundle(4, 2000, TOMORROW, KEY);
            case "stranger's" -> bundle(6, 2000, TOMORROW, SigningKey.generate(SignatureAlgorithm.ED25519));
            default -> bundle(6, 2000, TOMORROW, KEY);
        };
        bad[bad.length / 2] ^= (byte) (fault.equals("altered") ? 1 : 0);
        assertThatThrownBy(() -> onboard.loadFences(write(bad))).isInstanceOf(BadInputException.class);

        assertThat(onboard.fences().version()).isEqualTo(5);
        assertThat(hover(1000).status()).isEqualTo(Status.BREACH);
        assertThat(onboard.checkTakeOff(at(0))).containsExactly(FENCES_REFUSED);
        Await.until("it is heard", () -> heard.fenceRefusals.size() == 1);

        onboard.loadFences(write(bundle(6, 2000, TOMORROW, KEY)));
        assertThat(onboard.checkTakeOff(at(1000))).isEmpty();
    }

    @Test
    void aRollBackIsRefusedAfterARestartTooAndLeavesTheFolderFree() throws IOException {
        set(Settings.FENCE_FILES, write(bundle(5, 1000, TOMORROW, KEY)));
        start();
        write(bundle(4, 1000, TOMORROW, KEY));
        assertThatThrownBy(this::start).isInstanceOf(BadInputException.class).hasMessageContaining("4");
        write(bundle(5, 1000, TOMORROW, KEY));
        start();
        assertThat(onboard.fences().version()).isEqualTo(5);
    }

    @Test
    void aBundleThatExpiresInForceStaysButStopsTakeOff() throws IOException {
        set(Settings.FENCE_FILES, write(bundle(5, 1000, TOMORROW, KEY)));
        start();
        clocks.jumpUtcTo(TOMORROW + 1);
        assertThat(onboard.checkTakeOff(at(0))).containsExactly(FENCES_TOO_OLD);
        assertThat(hover(1000).status()).isEqualTo(Status.BREACH);
    }

    @Test
    void neitherNoBundleNorAnUnsignedSetWillDo() throws IOException {
        start();
        assertThat(onboard.checkTakeOff(at(0))).containsExactlyInAnyOrder(FENCES_MISSING, FENCES_UNVERIFIED);
        assertThatThrownBy(() -> onboard.replaceFences(FenceSet.compile(zoneAt(1000))))
                .hasMessageContaining("not signed");
    }

    @Test
    void theCloudsFencesAreAddedWithoutSpoilingTheSignature() throws IOException {
        set(Settings.FENCE_FILES, write(bundle(5, 1000, TOMORROW, KEY)));
        set(Settings.BROKER, BROKER.uri().toString());
        set(Settings.FENCE_UPDATES, true);
        cloud.offerFences(StandInCloud.json("""
                {"current_fence_version":9,"fences":[{"fance_num":"c","fence_type":2,
                 "spatial":{"shape":{"radius":10000,"origin":{"lng":1201000000,"lat":300000000}}}}]}"""));
        startOnline();
        hover(0);
        awaitCount(Counter.FENCE_UPDATES, 1);
        assertThat(onboard.fences().size()).isEqualTo(2);
        assertThat(onboard.checkTakeOff(at(0))).isEmpty();
    }

    private List<Path> write(byte[] content) throws IOException {
        return List.of(Files.write(folder.resolve("fences.bundle"), content));
    }

    private static byte[] bundle(long version, double northMetres, long expiresUtcMillis, SigningKey key) {
        return Bundle.sign(zoneAt(northMetres), version, expiresUtcMillis, key);
    }

    private static List<Fence> zoneAt(double northMetres) {
        return List.of(Fence.noFly("zone", Sector.circle(north(northMetres), 100)));
    }
}
