package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.core.BadInputException;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class TestCommandsTest extends LabRig {
    private int replies;

    @Test
    void anAcceptedTakeOffIsAnsweredAndItsCorridorBecomesAKeepIn() throws IOException {
        takeOff();
        lab.send("Resp/TakeOffStatus", "{'ack_type':'ACK_RESULT_ACCEPTED'}");

        JsonNode head = lab.await(TAKE_OFF_REPLY, 1).path("head");
        assertThat(head.path("order_no").asText()).isEqualTo(ORDER);
        assertThat(head.path("msg_uid").asLong()).isEqualTo(41);
        assertThat(onboard.checkTakeOff(state)).isEmpty();
        Await.until("the status is told", () -> told.size() == 2);
        assertThat(told).containsExactly("take off " + ORDER + " on route 7", "status " + ORDER + " true");
        assertThat(be(30.005, 120, 60).inBreach()).isFalse();
        assertThat(be(30.005, 120.001, 60).fenceId()).isEqualTo(Verdict.ROUTE);
        assertBody(
                lab.await("Any/EVENT/Alarm", 1),
                "{'uav_alarm_ID':'geofence','alarm_zh':'电子围栏','level':'ALARM_LEVEL_EMER','tips':'route'}");
    }

    @Test
    void aTakeOffThatFailsACheckNeverReachesTheAircraft() throws IOException {
        set(Settings.TEST_TERRAIN_LOWEST_METRES, 0.0);
        set(Settings.TEST_TERRAIN_HIGHEST_METRES, 20.0);
        startOnGround();
        String good = takeOffCommand(ORDER, 1, 30.01, 120);

        refused(takeOffCommand(ORDER, 1, 30, 120.02), "conflict with tower on leg 2");
        refused(good.replace("'rel_height':60", "'rel_height':25"), "it must be above 40.0 m");
        refused(good.replace("'lat':30,", "'lat':30.001,"), "111 m from the take-off site");
        refused(good.replace("'lon':120,", ""), "lon is missing");
        refused(good.replace("'dev_id':'2'", "'dev_id':'3'"), "not this aircraft's");
        refused(takeOffCommand("", 1, 30.01, 120), "order_no is missing");
        refused(takeOffCommand("x".repeat(65), 1, 30.01, 120), "over 64 characters");
        refused("[1, 2]", "not a JSON object");
        be(30, 120, 10);
        refused(good, "in the air");
        be(30, 120, 0);
        clocks.advanceMillis(31_000);
        refused(good, "31 s old");
        refused(takeOffCommand(ORDER, 1, 30.01, 120), "position is not known");
        onboard.replaceFences(FenceSet.EMPTY);
        refused(takeOffCommand(ORDER, 1, 30.01, 120), "no fences are loaded");

        assertThat(told).isEmpty();
        assertThat(test.orderNo()).isEmpty();
        assertThat(lab.all("Any/RTS/Hb")).isEmpty();
        be(30, 120, 0);
        assertThat(onboard.checkTakeOff(state)).isNotEmpty();
    }

    @Test
    void aRepeatedTakeOffIsAnsweredAgainAndObeyedOnceAcrossARestart() throws IOException {
        takeOff();
        startOnGround();
        lab.send("Req/UavTakeOff", takeOffCommand(ORDER, 41, 30.01, 120));

        Await.until("it is seen as a repeat", () -> onboard.count(Counter.DUPLICATES) == 1);
        passTimeUntil("it is answered", () -> lab.all(TAKE_OFF_REPLY).size() >= 2);
        assertThat(lab.all(TAKE_OFF_REPLY))
                .allMatch(reply -> reply.path("ack_type").asText().equals(ACCEPTED));
        assertThat(told).hasSize(1);
    }

    @Test
    void theCloudIsToldWhatTheAircraftReallyDid() throws IOException {
        startOnGround();
        answer = reply -> reply.refuse("低电量");
        refused(takeOffCommand(ORDER, 1, 30.01, 120), "低电量");
        answer = reply -> {
            throw new IllegalStateException("no motors");
        };
        refused(takeOffCommand(ORDER, 2, 30.01, 120), "no motors");

        AtomicReference<CommandReply> kept = new AtomicReference<>();
        answer = kept::set;
        lab.send("Req/UavTakeOff", takeOffCommand(ORDER, 3, 30.01, 120));
        Await.until("the aircraft has it", () -> kept.get() != null);
        clocks.advanceMillis(30_000);
        assertThat(lab.await(TAKE_OFF_REPLY, 3).path("msg").asText()).isEqualTo("the outcome is not known");
        kept.get().done();
        assertBody(lab.await(TAKE_OFF_REPLY, 4), "{'ack_type':'ACK_RESULT_ACCEPTED'}");
        lab.await("Any/RTS/Hb", 1);
    }

    @Test
    void aFaultIsPassedOnOnceAndAnswered() throws IOException {
        takeOff();
        String fault = "{" + head(ORDER, 42) + ",'fault_type':'freeze'}";
        lab.publish(prefix + "/CLD/UAV/CMD/InjectFault/2", fault, false);

        assertBody(lab.await("CLD/Resp/InjectFault", 1), "{'ack_head':{'ack_type':'ACK_RESULT_ACCEPTED'}}");
        lab.send("CMD/InjectFault", fault);
        lab.await("CLD/Resp/InjectFault", 2);
        lab.send("CMD/InjectFault", "{" + head("other", 43) + ",'fault_type':'freeze'}");
        passTimeUntil(
                "it is refused",
                () -> lab.all("CLD/Resp/InjectFault").toString().contains(FAILED));
        assertThat(told).endsWith("fault freeze").hasSize(2);
    }

    @Test
    void afterATerminationTheFlightIsOverOnceTheAircraftIsDown() throws IOException {
        set(Settings.REQUEST_TIMEOUT, Duration.ofSeconds(5));
        takeOff();
        be(30, 120, 30);
        lab.send("Req/OverFly", "{" + head(ORDER, 42) + ",'status':1}");

        assertBody(lab.await("CLD/Resp/OverFly", 1), "{'ack_head':{'ack_type':'ACK_RESULT_ACCEPTED'}}");
        second();
        assertThat(test.orderNo()).isEqualTo(ORDER);
        be(30, 120, 0);
        assertThat(lab.await(FLIGHT_OVER, 1).at("/head/order_no").asText()).isEqualTo(ORDER);
        clocks.advanceMillis(5000);
        lab.await(FLIGHT_OVER, 2);
        lab.send("Resp/UavTakeOffOver", "{'ack_type':'ACK_RESULT_ACCEPTED','msg':''}");
        Await.until("the answer is told", () -> told.contains("over " + ORDER + " true"));
        assertThat(lab.all("Any/RTS/Hb")).hasSize(2);
        assertThat(be(30.005, 120.001, 60).inBreach())
                .as("off the route that is over")
                .isFalse();
    }

    @Test
    void aTerminationOnTheGroundEndsTheFlightAtOnce() throws IOException {
        takeOff();
        lab.send("Req/OverFly", "{'status':1}");

        assertThat(lab.await("CLD/Resp/OverFly", 1).at("/head/order_no").asText())
                .isEqualTo(ORDER);
        lab.await(FLIGHT_OVER, 1);
    }

    @Test
    void settingsThatDoNotFitAreRefusedAtTheStart() {
        OnboardSettings good = settings;
        for (OnboardSettings bad : new OnboardSettings[] {
            good.with(Settings.TEST_PREFIX, ""),
            good.with(Settings.TEST_PREFIX, "HKY/+"),
            good.with(Settings.TEST_DEVICE_ID, "a/b"),
            good.with(Settings.TEST_UPLOAD_URL, "upload_order"),
            good.with(Settings.TEST_TERRAIN_LOWEST_METRES, 5.0)
        }) {
            settings = bad;
            assertThatThrownBy(this::start).isInstanceOf(BadInputException.class);
        }
    }

    private void refused(String command, String reason) {
        lab.send("Req/UavTakeOff", command);
        JsonNode reply = lab.await(TAKE_OFF_REPLY, ++replies);
        assertThat(reply.path("ack_type").asText()).isEqualTo(FAILED);
        assertThat(reply.path("msg").asText()).contains(reason);
    }
}
