package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.Flag;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Sector;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import io.weilan.link.autotest.TestInterface;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An aircraft in the test profile, on clocks that move only when told, and a laboratory on a real broker. */
abstract class LabRig {
    static final String ORDER = "运单 \"7\"/a";
    static final String TAKE_OFF_REPLY = "CLD/Resp/UavTakeOff";
    static final String FLIGHT_OVER = "CLD/CMD/UavTakeOffOver";
    static final String ACCEPTED = "ACK_RESULT_ACCEPTED";
    static final String FAILED = "ACK_RESULT_FAILED";

    private static final AtomicInteger BENCHES = new AtomicInteger();

    final String prefix = "HKY/lab" + BENCHES.incrementAndGet();
    final FakeClocks clocks = new FakeClocks();
    final AircraftState state = new AircraftState();
    final List<String> told = new CopyOnWriteArrayList<>();
    volatile Consumer<CommandReply> answer = CommandReply::done;

    @TempDir
    Path folder;

    Laboratory lab;
    Onboard onboard;
    TestInterface test;
    OnboardSettings settings = OnboardSettings.DEFAULT
            .with(Settings.PROFILE, Profile.TEST)
            .with(Settings.TEST_PREFIX, prefix + "/#")
            .with(Settings.TEST_DEVICE_ID, Laboratory.DEVICE)
            .with(Settings.KEEP_ALIVE, Rig.NEVER)
            .with(Settings.PING_TIMEOUT, Rig.NEVER)
            .with(Settings.ACK_TIMEOUT, Rig.NEVER)
            .with(Settings.CONNECT_TIMEOUT, Rig.NEVER)
            .with(Settings.REQUEST_TIMEOUT, Rig.NEVER)
            .with(Settings.BACKOFF_LONGEST, Duration.ofMillis(250));

    URI broker() {
        return Rig.BROKER.uri();
    }

    @BeforeEach
    void openLaboratory() throws MqttException {
        lab = new Laboratory(broker(), prefix);
        set(Settings.BROKER, broker().toString());
    }

    @AfterEach
    void closeAll() throws MqttException {
        if (onboard != null) {
            onboard.close();
            assertThat(onboard.count(Counter.LINK_ERRORS)).isZero();
        }
        lab.close();
    }

    <T> void set(Setting<T> setting, T value) {
        settings = settings.with(setting, value);
    }

    /** Or restarts, and returns once connected. */
    void start() throws IOException {
        Rig.restartUntilConnected(this::startUnconnected);
    }

    /** A tower stands 1 km east of the take-off site. */
    private Onboard startUnconnected() throws IOException {
        if (onboard != null) {
            onboard.close();
        }
        onboard = Onboard.builder("UAS" + BENCHES.incrementAndGet())
                .settings(settings)
                .fences(FenceSet.compile(
                        List.of(Fence.noFly("tower", Sector.circle(Position.ofDegrees(30, 120.01), 5)))))
                .dataDir(folder)
                .clocks(clocks)
                .listener(new Crew())
                .start();
        test = onboard.testInterface().orElseThrow();
        return onboard;
    }

    void startOnGround() throws IOException {
        start();
        be(30, 120, 0);
        awaitOnline();
    }

    void awaitOnline() {
        Await.until("the link is up", () -> onboard.linkState() == LinkState.ONLINE);
    }

    /** The first round of reports has then been made. */
    void takeOff() throws IOException {
        startOnGround();
        lab.send("Req/UavTakeOff", takeOffCommand(ORDER, 41, 30.01, 120));
        assertThat(lab.await(TAKE_OFF_REPLY, 1).path("ack_type").asText()).isEqualTo(ACCEPTED);
        lab.await("Any/RTS/Throttle", 1);
    }

    /** From 30, 120 to the given place, at 60 m. */
    String takeOffCommand(String order, long uid, double latDegrees, double lonDegrees) {
        return "{" + head(order, uid) + ",'task_binding':{'bind_type':1,'route_id':7},'main_route':{"
                + "'takeoff_airport':{'height_above_sea_level':10},'cruise_points':["
                + "{'id':'0','lat':30,'lon':120,'rel_height':60,'speed':10},"
                + "{'id':'1','lat':" + latDegrees + ",'lon':" + lonDegrees + ",'rel_height':60,'speed':10}]}}";
    }

    String head(String order, long uid) {
        return "'head':{'dev_id':'2','time_stamp':" + clocks.utcMillis() + ",'msg_uid':" + uid + ",'order_no':'"
                + order.replace("\"", "\\\"") + "'}";
    }

    Verdict be(double latDegrees, double lonDegrees, double heightMetres) {
        state.time(clocks.utcMillis()).positionDegrees(latDegrees, lonDegrees).height(heightMetres);
        state.telemetry().airborne(Flag.of(heightMetres > 0)).armed(Flag.of(heightMetres > 0));
        return onboard.update(state);
    }

    /** Lets a second pass, and waits for its eleven reports to be made. */
    void second() {
        long before = onboard.count(Counter.REPORTS_ACCEPTED);
        clocks.advanceMillis(1000);
        Await.until("the round is made", () -> onboard.count(Counter.REPORTS_ACCEPTED) >= before + 11);
    }

    /** For what runs on timers: retries and the pace of backfill. */
    void passTimeUntil(String what, BooleanSupplier condition) {
        Await.until(what, () -> {
            clocks.advanceMillis(2);
            return condition.getAsBoolean();
        });
    }

    static void assertBody(JsonNode message, String expected) {
        ObjectNode body = message.deepCopy();
        body.remove("head");
        assertThat(body).isEqualTo(Laboratory.json(expected.replace('\'', '"')));
    }

    private final class Crew implements OnboardListener {
        @Override
        public void onTakeOff(String orderNo, Route route, CommandReply reply) {
            told.add("take off " + orderNo + " on route " + route.id());
            answer.accept(reply);
        }

        @Override
        public void onTakeOffStatus(String orderNo, boolean accepted, String message) {
            told.add("status " + orderNo + " " + accepted);
        }

        @Override
        public void onFault(String type, CommandReply reply) {
            told.add("fault " + type);
            answer.accept(reply);
        }

        @Override
        public void onTermination(CommandReply reply) {
            told.add("termination");
            answer.accept(reply);
        }

        @Override
        public void onFlightOver(String orderNo, boolean accepted, String message) {
            told.add("over " + orderNo + " " + accepted);
        }

        @Override
        public void onUpload(String orderNo, boolean uploaded, String message) {
            told.add("upload " + orderNo + " " + uploaded);
        }
    }
}
