package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceSet;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.StandInCloud;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.StandInAutopilot.Manner;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the stand-in cloud, through a real broker and the companion, to the stand-in autopilot, and back. */
class CloudOrdersTest {
    private static final int LEAVE = 1;
    private static final int LAND = 2;
    private static final int HOLD = 3;
    private static final int RESUME = 4;
    private static final int GO_TO = 8;
    private static final int SLOW_DOWN = 11;
    private static final Duration NEVER = Duration.ofHours(18);
    private static EmbeddedBroker broker;
    private static StandInCloud cloud;
    private static int aircraft;

    private final String regno = "UAS" + ++aircraft;

    @TempDir
    Path folder;

    private Bench bench;
    private Companion companion;

    @BeforeAll
    static void startCloud() throws IOException {
        broker = EmbeddedBroker.start();
        cloud = StandInCloud.connect(broker.uri());
    }

    @AfterAll
    static void stopCloud() {
        cloud.close();
        broker.close();
    }

    @AfterEach
    void stop() {
        companion.close();
        bench.close();
    }

    @Test
    void eachCommandIsFlownAndTheLandingEndsTheFlight() throws IOException {
        start(Bench.ACTING);
        Airframe airframe = bench.craft.airframe;
        assertDone(order(HOLD), airframe.hold);
        assertDone(order(RESUME), airframe.mission);
        bench.run(5);
        assertDone(order(SLOW_DOWN), airframe.mission);
        assertThat(bench.craft.body.speed()).isLessThan(6.01);
        assertDone(goTo(0, 3000), airframe.guided);
        bench.run(15);
        assertThat(bench.craft.body.height).isBetween(29.9, 30.1);
        assertDone(order(LEAVE), airframe.home);
        assertDone(order(LAND), airframe.land);
        assertReply(order(HOLD), Reply.REFUSED, "the aircraft is landing");
        bench.run(15);
        Await.until("the end of the flight arrives", () -> {
            bench.run(0.05);
            return cloud.inbox().reports(regno).stream().anyMatch(report -> report.id() == CloudMessage.PROGRESS);
        });
    }

    @Test
    void theReplySaysWhatReallyHappened() throws IOException {
        start(Bench.ACTING);
        bench.craft.manner = Manner.ACCEPTS_AND_IGNORES;
        assertReply(order(HOLD), Reply.SYSTEM_ERROR, "accepted, but not carried out");
        bench.craft.manner = Manner.OBEYS;
        assertReply(goTo(1000, 5000), Reply.REFUSED, "the target breaches airport");
        assertReply(goTo(100, 0), Reply.REFUSED, "the target is not above the take-off point");
        assertThat(bench.runUntil(60, () -> bench.events.contains("HOLD CONFIRMED")))
                .isTrue();
        assertReply(order(RESUME), Reply.REFUSED, "a fence action is in force");
    }

    @Test
    void whenOnlyWatchingThePilotIsToldAndTheCloudIsRefused() throws IOException {
        start(Bench.WATCHING);
        assertReply(order(LAND), Reply.REFUSED, "acting is switched off");
        assertThat(bench.texts()).containsSubsequence("Cloud orders: LAND", "Pilot action needed: LAND");
        assertThat(bench.orders()).isEmpty();
    }

    private void start(AutopilotSettings settings) throws IOException {
        bench = Bench.cruising(Airframe.ARDUCOPTER, settings);
        cloud.clock(bench.clocks::utcMillis);
        Onboard.Builder builder = Onboard.builder(regno)
                .broker(broker.uri())
                .dataDir(folder)
                .fences(FenceSet.compile(List.of(Bench.zone("airport", 1000, 300))))
                .set(Settings.FENCE_UPDATES, false);
        // The fake clock outruns the network.
        for (var timer : List.of(
                Settings.KEEP_ALIVE,
                Settings.ACK_TIMEOUT,
                Settings.REQUEST_TIMEOUT,
                Settings.HEARTBEAT_PERIOD,
                Settings.COMMAND_OUTCOME_TIMEOUT)) {
            builder.set(timer, NEVER);
        }
        companion = bench.join(builder);
        Await.until("the link is up", () -> {
            if (companion.onboard().count(Counter.FAILED_CONNECTS) > 0) {
                bench.run(0.05); // the embedded broker hung up, and the back-off needs time to pass
            }
            return companion.onboard().linkState() == LinkState.ONLINE;
        });
    }

    private CloudMessage order(int type) {
        return order(StandInCloud.object().put("atcType", type));
    }

    private CloudMessage goTo(double northMetres, int heightCentimetres) {
        Position target = Wgs84.destination(Bench.HOME, 0, northMetres);
        ObjectNode fields = StandInCloud.object().put("atcType", GO_TO);
        fields.putObject("loc")
                .put("lat", target.latE7())
                .put("lng", target.lonE7())
                .put("ht", heightCentimetres);
        return order(fields);
    }

    /** Time passes only between the command's arrival and its outcome. */
    private CloudMessage order(ObjectNode fields) {
        bench.run(0.1);
        long shown = ordersShown();
        int events = bench.events.size();
        CompletableFuture<CloudMessage> reply = cloud.command(regno, fields);
        Await.until("the command arrives", () -> !companion.step() && ordersShown() > shown);
        if (bench.texts().get(bench.texts().size() - 1).startsWith("Cloud")) {
            bench.runUntil(20, () -> bench.events.size() > events);
        }
        Await.until("the reply arrives", reply::isDone);
        return reply.join();
    }

    private long ordersShown() {
        return bench.texts().stream()
                .filter(line -> line.startsWith("Cloud orders"))
                .count();
    }

    private void assertDone(CloudMessage reply, long mode) {
        assertThat(reply.code()).as(reply.text()).isEqualTo(Reply.SUCCESS);
        assertThat(bench.craft.mode).isEqualTo(mode);
    }

    private static void assertReply(CloudMessage reply, int code, String text) {
        assertThat(reply.code() + " " + reply.text()).isEqualTo(code + " " + text);
    }
}
