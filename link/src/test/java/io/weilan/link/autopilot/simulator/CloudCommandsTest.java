package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.core.Position;
import io.weilan.link.autopilot.simulator.Pilot.Item;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.StandInCloud;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** From the stand-in cloud, through a real broker, to a real autopilot. */
class CloudCommandsTest extends SimulatorTestBase {
    private static final int LAND = 2;
    private static final int HOLD = 3;
    private static final int RESUME = 4;
    private static final int RETURN = 6;
    private static final int GO_TO = 8;
    private static final int STOP_MOTORS = 7;
    private static final int SLOW_DOWN = 11;

    private EmbeddedBroker broker;
    private StandInCloud cloud;

    @AfterEach
    void stopCloud() {
        if (cloud != null) {
            flight.killWeilan();
            cloud.close();
            broker.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"COPTER, ''", "PX4, MPC_XY_CRUISE=10"})
    void eachCommandIsFlownAndSlowingDownLasts(Vehicle vehicle, String parameters) throws IOException {
        connect(vehicle, parameters);
        pilot.fly(Item.waypoint(800, 0));
        flight.run(8);
        order(SLOW_DOWN);
        order(HOLD);
        flight.run(8);
        order(SLOW_DOWN);
        order(RESUME);
        flight.run(15);
        assertThat(flight.station.speed).isBetween(4.0, 5.5);
        ObjectNode goTo = StandInCloud.object().put("atcType", GO_TO);
        Position target = Zone.at(100, 50);
        goTo.putObject("loc")
                .put("lat", target.latE7())
                .put("lng", target.lonE7())
                .put("ht", 3000);
        order(goTo);
        flight.await("the target", 90, () -> pilot.isNear(100, 50, 2));
        order(RETURN);
        flight.await("the way home", 60, () -> pilot.isNear(50, 25, 5));
        assertThat(flight.station.speed).isBetween(4.0, 5.5);
        order(LAND);
        flight.await("the landing", 120, () -> !flight.station.armed);
    }

    @ParameterizedTest
    @EnumSource(names = {"COPTER", "PLANE"})
    void stoppingTheMotorsIsReportedAsDone(Vehicle vehicle) throws IOException {
        connect(vehicle, "");
        if (vehicle == Vehicle.PLANE) {
            pilot.launch(Item.waypoint(2000, 0, 60));
        } else {
            pilot.takeOff();
        }
        order(STOP_MOTORS);
        flight.await("the disarming", 2, () -> !flight.station.armed);
    }

    private void connect(Vehicle vehicle, String parameters) throws IOException {
        boot(vehicle, parameters);
        broker = EmbeddedBroker.start();
        cloud = StandInCloud.connect(broker.uri());
        cloud.clock(flight::utcMillis);
        flight.builder.broker(broker.uri()).set(Settings.ALLOW_STOP_MOTORS, true);
        // The simulator's clock outruns the network.
        for (var timer : List.of(
                Settings.KEEP_ALIVE, Settings.ACK_TIMEOUT, Settings.REQUEST_TIMEOUT, Settings.HEARTBEAT_PERIOD)) {
            flight.builder.set(timer, Duration.ofHours(18));
        }
        flight.startWeilan(Zone.of("far", 3000, 3100, 0, 100));
        flight.await("the link", 300, () -> flight.companion.onboard().linkState() == LinkState.ONLINE);
    }

    private void order(int type) {
        order(StandInCloud.object().put("atcType", type));
    }

    private void order(ObjectNode fields) {
        CompletableFuture<CloudMessage> reply = cloud.command("UAS1", fields);
        flight.await("the reply", 60, reply::isDone);
        assertThat(reply.join().code())
                .as("%s: %s", fields, reply.join().text())
                .isEqualTo(Reply.SUCCESS);
    }
}
