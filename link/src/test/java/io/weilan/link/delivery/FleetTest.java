package io.weilan.link.delivery;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("mosquitto")
class FleetTest {
    private static final int AIRCRAFT = 200;
    private static final int BACKLOG = 40;

    /** Together they send more than mosquitto queues for the cloud, so it may drop records that it has acknowledged. */
    @Test
    void twoHundredAircraftThatReturnAtOnceDeliverTheirBacklogs(@TempDir Path folder) throws IOException {
        List<Aircraft> fleet = new ArrayList<>();
        try (Mosquitto broker = Mosquitto.start(folder);
                StandInCloud cloud = StandInCloud.connect(broker.uri())) {
            try {
                for (int i = 0; i < AIRCRAFT; i++) {
                    fleet.add(new Aircraft(
                            "UAS" + i,
                            Aircraft.builder(broker.uri(), folder.resolve("aircraft-" + i))
                                    .set(Settings.LONGEST_REST, ofMillis(100))
                                    .set(Settings.BACKOFF_FIRST, ofMillis(250))
                                    .set(Settings.BACKOFF_LONGEST, ofMillis(500))
                                    .set(Settings.REQUEST_TIMEOUT, ofSeconds(2))
                                    .set(Settings.CONNECT_TIMEOUT, ofSeconds(15))));
                }
                fleet.forEach(Aircraft::awaitOnline);
                broker.stop();
                fleet.forEach(aircraft -> aircraft.record(BACKLOG));
                assertThat(fleet).allMatch(aircraft -> aircraft.onboard.count(Counter.REPORTS_WAITING) == BACKLOG);

                broker.resume();
                fleet.forEach(aircraft -> aircraft.assertAllReach(cloud.inbox()));
            } finally {
                fleet.parallelStream().forEach(Aircraft::close);
            }
        }
    }
}
