package io.weilan.link.delivery;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.Broker;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.FaultyProxy;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Whatever fails between the aircraft and the cloud, the cloud holds every record afterwards. */
class OutagesTest {
    @Nested
    class WithMoquette extends Outages {
        @Override
        Broker startBroker(Path folder) throws IOException {
            return EmbeddedBroker.start();
        }
    }

    @Nested
    @Tag("mosquitto")
    class WithMosquitto extends Outages {
        @Override
        Broker startBroker(Path folder) throws IOException {
            return Mosquitto.start(folder);
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Outages {
        private Broker broker;
        private StandInCloud cloud;
        private FaultyProxy network;
        private Aircraft aircraft;

        abstract Broker startBroker(Path folder) throws IOException;

        @BeforeAll
        void startBrokerAndCloud(@TempDir Path folder) throws IOException {
            broker = startBroker(folder);
            cloud = StandInCloud.connect(broker.uri());
        }

        @BeforeEach
        void takeOff(@TempDir Path folder, TestInfo test) throws IOException {
            network = FaultyProxy.inFrontOf(broker.uri());
            aircraft = new Aircraft(
                    test.getTestMethod().orElseThrow().getName(),
                    Aircraft.builder(network.uri(), folder)
                            .set(Settings.KEEP_ALIVE, ofMillis(100))
                            .set(Settings.PING_TIMEOUT, ofMillis(400)));
            aircraft.awaitOnline();
            aircraft.record(100);
        }

        @AfterEach
        void land() {
            aircraft.close();
            network.close();
        }

        @AfterAll
        void stopBrokerAndCloud() {
            cloud.close();
            broker.close();
        }

        @Test
        void aCutLosesNothing() {
            aircraft.recordUntilMore(Counter.FAILED_CONNECTS, network::cut);
            assertRecovers();
        }

        @Test
        void aStallLosesNothing() {
            aircraft.recordUntilMore(Counter.DISCONNECTS, network::stall);
            assertRecovers();
        }

        @Test
        void swallowedBytesLoseNothing() {
            aircraft.recordUntilMore(Counter.DISCONNECTS, network::swallow);
            assertRecovers();
        }

        @Test
        void aHalfCloseLosesNothing() {
            aircraft.recordUntilMore(Counter.DISCONNECTS, network::halfClose);
            assertRecovers();
        }

        @Test
        void splitBytesLoseNothing() {
            network.split();
            aircraft.record(100);
            aircraft.assertAllReach(cloud.inbox());
        }

        @Test
        void aBrokerRestartLosesNothing() throws IOException {
            aircraft.recordUntilMore(Counter.FAILED_CONNECTS, broker::stop);
            broker.resume();
            assertRecovers();
        }

        @Test
        void aCloudThatIsDownBehindALiveBrokerLosesNothing() throws IOException {
            aircraft.recordUntilMore(Counter.TIMEOUTS, cloud::stop);
            assertThat(aircraft.onboard.count(Counter.REPORTS_WAITING)).isGreaterThanOrEqualTo(100);
            cloud.resume();
            assertRecovers();
        }

        @Test
        void faultsInTheMiddleOfABackfillLoseNothing() {
            aircraft.recordUntilMore(Counter.FAILED_CONNECTS, network::cut);
            aircraft.record(1000);
            List<Runnable> faults = List.of(network::cut, network::halfClose, network::split, network::stall);
            SplittableRandom random = new SplittableRandom(1);
            for (int round = 0; round < 12; round++) {
                aircraft.recordUntilMore(Counter.REPORTS_DELIVERED, network::restore);
                faults.get(round % faults.size()).run();
                aircraft.record(random.nextInt(40));
            }
            assertRecovers();
        }

        private void assertRecovers() {
            network.restore();
            aircraft.record(100);
            aircraft.assertAllReach(cloud.inbox());
        }
    }
}
