package io.weilan.link.onboard;

import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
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

    @Override
    URI broker() {
        return mosquitto.uri();
    }
}
