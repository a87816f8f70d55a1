package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.Route;
import io.weilan.fence.FenceSet;
import io.weilan.link.onboard.Laboratory;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import io.weilan.link.onboard.Profile;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a laboratory, through a real broker and the companion, to the stand-in autopilot, and back. */
class TestProfileFlightTest implements OnboardListener {
    @Test
    void theAutopilotFillsTheReportsAndATerminationBringsItHome(@TempDir Path folder)
            throws IOException, MqttException {
        try (Laboratory lab = new Laboratory(Laboratory.sharedBroker(), "HKY/flown");
                Bench bench = new Bench(Airframe.ARDUCOPTER, Bench.ACTING);
                Companion companion =
                        Companion.start(bench.autopilot, builder(folder).clocks(bench.clocks), this)) {
            fly(bench, companion, 60);
            flyUntil(bench, companion, () -> companion.onboard().linkState() == LinkState.ONLINE);
            lab.send(
                    "Req/UavTakeOff",
                    "{'head':{'order_no':'A'},'main_route':{'cruise_points':["
                            + "{'lat':30.25,'lon':120.15,'rel_height':60},{'lat':30.3,'lon':120.15,'rel_height':60}]}}");
            assertThat(lab.await("CLD/Resp/UavTakeOff", 1).toString()).contains("ACK_RESULT_ACCEPTED");
            JsonNode gps = lab.await("Any/RTS/GPS", 1).path("gps");
            assertThat(gps.path("fix_type").asInt()).isGreaterThanOrEqualTo(3);
            assertThat(gps.path("satellites_visible").asInt()).isPositive();

            fly(bench, companion, 20);
            bench.craft.cruise(60, 0, 10);
            fly(bench, companion, 100);
            lab.send("Req/OverFly", "{'head':{'order_no':'A'},'status':1}");
            Await.until(
                    "it arrives",
                    () -> !companion.step() && bench.texts().toString().contains("END OF FLIGHT"));
            fly(bench, companion, 40);
            assertThat(lab.await("CLD/Resp/OverFly", 1).toString()).contains("ACK_RESULT_ACCEPTED");
            assertThat(bench.events).contains("RETURN CONFIRMED");

            for (int step = 0; step < 4000 && bench.craft.body.height > 0; step++) {
                // The pilot insists, since a descent out of the corridor is held until the landing mode is seen.
                bench.craft.mode = bench.craft.airframe.land;
                fly(bench, companion, 1);
            }
            flyUntil(bench, companion, () -> !lab.all("CLD/CMD/UavTakeOffOver").isEmpty());
            assertThat(bench.craft.body.height).isZero();
        }
    }

    @Override
    public void onTakeOff(String orderNo, Route route, CommandReply reply) {
        reply.done();
    }

    private static Onboard.Builder builder(Path folder) {
        Onboard.Builder builder = Onboard.builder("UAS-flown")
                .broker(Laboratory.sharedBroker())
                .dataDir(folder)
                .fences(FenceSet.compile(List.of(Bench.zone("behind", -5000, 300))))
                .set(Settings.PROFILE, Profile.TEST)
                .set(Settings.TEST_PREFIX, "HKY/flown")
                .set(Settings.TEST_DEVICE_ID, "2");
        // The fake clock outruns the network.
        for (var timer : List.of(
                Settings.KEEP_ALIVE,
                Settings.ACK_TIMEOUT,
                Settings.CONNECT_TIMEOUT,
                Settings.COMMAND_OUTCOME_TIMEOUT)) {
            builder.set(timer, Duration.ofHours(18));
        }
        return builder;
    }

    private static void flyUntil(Bench bench, Companion companion, BooleanSupplier done) {
        Await.until("it has happened", () -> {
            fly(bench, companion, 1);
            return done.getAsBoolean();
        });
    }

    private static void fly(Bench bench, Companion companion, int steps) {
        for (int i = 0; i < steps; i++) {
            bench.clocks.advanceMillis(Bench.STEP_MILLIS);
            bench.inject(bench.craft.advance(Bench.STEP_MILLIS));
            boolean more = true;
            while (more) {
                more = companion.step();
            }
        }
    }
}
