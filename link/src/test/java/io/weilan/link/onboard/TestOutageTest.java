package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.autotest.Camera;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.fence.Verdict;
import io.weilan.standin.FaultyProxy;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import io.weilan.testkit.UploadServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TestOutageTest extends LabRig {
    @Test
    void aFlightFlownOfflineIsBackfilledAfterARestartAndOnlyThenCalledOver() throws IOException {
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(broker());
                UploadServer server = new UploadServer(200)) {
            Path log = Files.writeString(folder.resolve("flight.bin"), "the log");
            set(Settings.BROKER, proxy.uri().toString());
            set(Settings.TEST_UPLOAD_URL, server.uri().toString());
            set(Settings.TEST_FLIGHT_FILE, Optional.of(log));
            takeOff();
            proxy.cut();
            Await.until("the link is down", () -> onboard.linkState() == LinkState.CONNECTING);
            test.image(Camera.FRONT_LEFT, new byte[5000], 5000);
            for (int i = 0; i < 40; i++) {
                be(30, 120, 30);
                second();
            }
            onboard.endFlight();
            Await.until("the file is up", () -> told.contains("upload " + ORDER + " true"));
            assertThat(server.requests().get(0).orderNo()).isEqualTo(ORDER);
            assertThat(server.requests().get(0).file()).asString().isEqualTo("the log");

            set(Settings.BROKER, broker().toString());
            start();
            passTimeUntil("the flight is over", () -> !lab.all(FLIGHT_OVER).isEmpty());

            assertThat(lab.all("Any/RTS/GPS").stream()
                            .map(report -> report.at("/head/time_stamp").asLong() - FakeClocks.START_UTC_MILLIS)
                            .distinct())
                    .containsExactlyElementsOf(LongStream.rangeClosed(0, 40)
                            .mapToObj(i -> 1000 * i)
                            .toList());
            assertThat(lab.all("Any/RTS/Img/FrontLeft")).hasSize(3);
            assertThat(lab.heard.get(lab.heard.size() - 1).topic()).contains(FLIGHT_OVER);
            assertThat(onboard.count(Counter.REPORTS_BACKFILLED)).isGreaterThanOrEqualTo(40 * 11);
            assertThat(onboard.count(Counter.REPORTS_DELIVERED)).isEqualTo(onboard.count(Counter.REPORTS_ACCEPTED));
            assertThat(server.requests()).hasSize(1);
        }
    }

    @Test
    void reportsThatTheNetworkSwallowedAreSentAgain() throws IOException {
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(broker())) {
            set(Settings.BROKER, proxy.uri().toString());
            takeOff();
            proxy.swallow();
            for (int i = 0; i < 8; i++) {
                be(30, 120, 30);
                second();
            }
            proxy.cut();
            proxy.restore();
            List<Long> made = LongStream.rangeClosed(0, 8)
                    .mapToObj(i -> FakeClocks.START_UTC_MILLIS + 1000 * i)
                    .toList();
            onboard.endFlight();

            passTimeUntil("the flight is over", () -> !lab.all(FLIGHT_OVER).isEmpty());
            assertThat(lab.all("Any/RTS/Hb"))
                    .map(report -> report.at("/head/time_stamp").asLong())
                    .containsAll(made);
        }
    }

    @Test
    void theStoredOrdersOfVersionOneResumeTheirFlightAndItsCorridor() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("orders-v1.json")) {
            Files.copy(sample, Files.createDirectory(folder.resolve("test")).resolve("orders.json"));
        }
        start();
        awaitOnline();

        passTimeUntil("the earlier flight is over", () -> !lab.all(FLIGHT_OVER).isEmpty());
        assertThat(lab.await(FLIGHT_OVER, 1).at("/head/order_no").asText()).isEqualTo("A-1");
        passTimeUntil("reports go on", () -> !lab.all("Any/RTS/Hb").isEmpty());
        assertThat(lab.await("Any/RTS/Hb", 1).at("/head/order_no").asText()).isEqualTo("A-2");
        assertThat(be(30.005, 120.001, 60).fenceId()).isEqualTo(Verdict.ROUTE);
    }
}
