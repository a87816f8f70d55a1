package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.testkit.Await;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("mosquitto")
class TestOutageMosquittoTest extends TestOutageTest {
    private static Mosquitto mosquitto;

    @BeforeAll
    static void startBroker(@TempDir Path home) throws IOException {
        mosquitto = Mosquitto.start(home);
    }

    @AfterAll
    static void stopBroker() {
        mosquitto.stop();
    }

    /** Only here: the embedded broker leaves the retain flag off. */
    @Test
    void aRetainedTakeOffIsNotObeyed() throws IOException {
        lab.publish(prefix + "/CLD/UAV/Req/UavTakeOff/2", takeOffCommand(ORDER, 1, 30.01, 120), true);
        startOnGround();

        Await.until("it is passed over", () -> onboard.count(Counter.BAD_MESSAGES) > 0);
        assertThat(told).isEmpty();
    }

    @Override
    URI broker() {
        return mosquitto.uri();
    }
}
