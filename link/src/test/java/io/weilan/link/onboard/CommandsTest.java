package io.weilan.link.onboard;

import static io.weilan.standin.CloudMessage.CONTROL;
import static io.weilan.standin.CloudMessage.NOTICE;
import static io.weilan.standin.CloudMessage.ZONE_ALARM;
import static io.weilan.standin.StandInCloud.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.ZoneAlarm;
import io.weilan.core.Position;
import io.weilan.standin.CloudMessage;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class CommandsTest extends Rig {
    private static final int CONTROL_REPLY = 60_008;
    private static final int LAND = 2;
    private static final int HOLD = 3;
    private static final int RESUME = 4;

    @Test
    void allElevenCommandsArriveTyped() throws IOException {
        set(Settings.ALLOW_STOP_MOTORS, true);
        set(Settings.ALLOW_TAKE_OFF, true);
        startOnline();
        for (int type = 1; type <= 11; type++) {
            ObjectNode fields = object().put("atcType", type).put("timout", 90);
            fields.putObject("loc")
                    .put("lng", 1_200_100_000)
                    .put("lat", 300_200_000)
                    .put("alt", 12_050);
            assertThat(outcome(cloud.command(regno, fields)).code()).isEqualTo(10001);
        }
        roundTrip();

        assertThat(heard.commands)
                .extracting(command -> command.type().name())
                .containsExactly(
                        "LEAVE",
                        "LAND",
                        "HOLD",
                        "RESUME",
                        "TAKE_OFF",
                        "RETURN",
                        "STOP_MOTORS",
                        "GO_TO",
                        "FORBID_TAKE_OFF",
                        "ALLOW_TAKE_OFF",
                        "SLOW_DOWN");
        assertThat(heard.commands.get(0).timeLimit()).contains(Duration.ofSeconds(90));
        assertThat(heard.commands.get(7).target())
                .contains(new ControlCommand.Target(new Position(300_200_000, 1_200_100_000), 120.5, Double.NaN));
    }

    @Test
    void motorStopAndTakeOffNeedTheIntegratorsConsent() throws IOException {
        startOnline();
        assertRefused(cloud.command(regno, 7), "stop its motors");
        assertRefused(cloud.command(regno, 5), "launch");
        assertNoneHeard();
    }

    @Test
    void aDuplicateIsAnsweredAgainButNotActedOnEvenAfterARestart() throws IOException {
        startOnline();
        String data = command(regno, LAND, clocks.utcMillis());
        publish(message(CONTROL, 1, data));
        awaitReceived(CONTROL_REPLY, 1);
        publish(message(CONTROL, 1, data));
        publish(message(CONTROL, 2, data));
        awaitReceived(CONTROL_REPLY, 3);
        startOnline();
        publish(message(CONTROL, 1, data));
        awaitReceived(CONTROL_REPLY, 4);
        roundTrip();

        assertThat(received(CONTROL_REPLY)).extracting(CloudMessage::code).containsOnly(10001);
        assertThat(received(CONTROL_REPLY)).extracting(CloudMessage::number).containsExactly(1L, 1L, 2L, 1L);
        assertThat(heard.commands).hasSize(1);
    }

    @Test
    void aNewCommandUnderAnOldNumberIsActedOn() throws IOException {
        startOnline();
        publish(message(CONTROL, 1, command(regno, HOLD, clocks.utcMillis())));
        publish(message(CONTROL, 1, command(regno, HOLD, clocks.utcMillis() + 1)));
        roundTrip();
        assertThat(heard.commands).hasSize(2);
    }

    @Test
    void aStaleOrFutureCommandIsRefused() throws IOException {
        startOnline();
        assertRefused(sendIssuedAt(LAND, -30_001), "stale");
        assertRefused(sendIssuedAt(LAND, 30_001), "stale");
        assertNoneHeard();
        assertThat(outcome(sendIssuedAt(LAND, -30_000)).code()).isEqualTo(10001);
    }

    @Test
    void aResumeThatWasOvertakenByAHoldIsRefused() throws IOException {
        startOnline();
        outcome(sendIssuedAt(HOLD, 0));
        assertRefused(sendIssuedAt(RESUME, -1000), "overtaken");
    }

    @Test
    void aRetainedCommandIsNeverActedOn() throws IOException {
        set(Settings.QOS, 0); // at QoS 1 the embedded broker leaves the retain flag off
        retain(cloud.downTopic(regno), message(CONTROL, 1, command(regno, LAND, clocks.utcMillis())));
        startOnline();

        assertThat(awaitReceived(CONTROL_REPLY, 1).text()).contains("retained");
        assertNoneHeard();
    }

    @Test
    void aCommandForAnotherAircraftOrForNoneIsNeverActedOn() throws IOException {
        startOnline();
        cloud.publish("uav/broadcast", message(CONTROL, 1, command("UAS00000001", LAND, clocks.utcMillis())), false);
        cloud.publish("uav/broadcast", message(CONTROL, 2, command("", LAND, clocks.utcMillis())), false);
        publish(message(CONTROL, 3, command("UAS00000001", LAND, clocks.utcMillis())));

        assertThat(awaitReceived(CONTROL_REPLY, 1).text()).contains("another aircraft");
        awaitCount(Counter.MESSAGES_RECEIVED, 5);
        assertNoneHeard();
    }

    @Test
    void aCommandThatMakesNoSenseIsRefusedByItsField() throws IOException {
        startOnline();
        assertRefused(cloud.command(regno, 12), "atcType");
        assertRefused(cloud.command(regno, 8), "lat");
        assertRefused(cloud.send(regno, 50_099, object()), "50099");
        assertNoneHeard();
    }

    @Test
    void theReplySaysWhatReallyHappened() throws IOException {
        startOnline();
        heard.answer = reply -> reply.refuse("the pilot has control");
        assertRefused(sendIssuedAt(HOLD, 1), "the pilot has control");

        heard.answer = reply -> {
            throw new IllegalStateException("no autopilot");
        };
        CloudMessage failed = outcome(sendIssuedAt(HOLD, 2));
        assertThat(failed.code()).isEqualTo(10002);
        assertThat(failed.text()).isEqualTo("no autopilot");

        heard.answer = reply -> {};
        CompletableFuture<CloudMessage> open = sendIssuedAt(HOLD, 3);
        roundTrip();
        assertThat(open).isNotDone();
        advance(Settings.COMMAND_OUTCOME_TIMEOUT.defaultValue());
        assertThat(outcome(open).code()).isEqualTo(10002);
    }

    @Test
    void aStuckListenerStopsNoReportAndGetsNoCommandThatWentStaleBehindIt() throws IOException {
        set(Settings.COMMAND_OUTCOME_TIMEOUT, NEVER);
        CompletableFuture<Void> release = new CompletableFuture<>();
        heard.answer = reply -> release.join();
        startOnline();
        var unused = sendIssuedAt(HOLD, 0);
        Await.until("the listener is stuck", () -> heard.commands.size() == 1);
        CompletableFuture<CloudMessage> behind = sendIssuedAt(RESUME, 1);
        awaitCount(Counter.COMMANDS_ACCEPTED, 2);

        makeRecords(31);
        runUntilDelivered();
        release.complete(null);

        assertRefused(behind, "stale");
        assertThat(heard.commands).hasSize(1);
    }

    @Test
    void alarmsAndNoticesArriveOnceAndAreAnswered() throws IOException {
        startOnline();
        String alarm = message(ZONE_ALARM, 1, "{\"regno\":\"" + regno + "\",\"level\":2,\"content\":\"禁区\"}");
        publish(alarm);
        publish(alarm);
        publish("{\"head\":{\"msg_id\":\"50005\",\"msg_no\":2},\"payload\":{\"infoType\":\"1\",\"content\":\"wind\"}}");
        roundTrip();

        assertThat(heard.alarms).containsExactly(new ZoneAlarm(ZoneAlarm.Level.DISTRESS, "禁区"));
        assertThat(heard.notices).startsWith(new Notice(Notice.Type.WARNING, "wind"));
        assertThat(received(ZONE_ALARM + 10_000)).hasSize(2);
        assertThat(received(NOTICE + 10_000).get(0).number()).isEqualTo(2);
    }

    private CompletableFuture<CloudMessage> sendIssuedAt(int type, long millisFromNow) {
        return cloud.send(
                regno, CONTROL, object().put("atcType", type).put("time", clocks.utcMillis() + millisFromNow));
    }

    private static String command(String regno, int type, long utcMillis) {
        return "{\"regno\":\"%s\",\"atcType\":%d,\"time\":%d}".formatted(regno, type, utcMillis);
    }

    private static void assertRefused(CompletableFuture<CloudMessage> reply, String reason) {
        assertThat(outcome(reply).code()).isEqualTo(10006);
        assertThat(outcome(reply).text()).contains(reason);
    }

    private void assertNoneHeard() {
        roundTrip();
        assertThat(heard.commands).isEmpty();
    }
}
