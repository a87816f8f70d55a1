package io.weilan.link.onboard;

import static io.weilan.standin.CloudMessage.ACCESS_CHECK;
import static io.weilan.standin.CloudMessage.FLIGHT_RECORD;
import static io.weilan.standin.CloudMessage.HEARTBEAT;
import static io.weilan.standin.CloudMessage.POWER_ON;
import static io.weilan.standin.StandInCloud.json;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.core.Flag;
import io.weilan.fence.Action;
import io.weilan.standin.Answer;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.FaultyProxy;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SessionTest extends Rig {
    private static final Duration BEAT = Settings.HEARTBEAT_PERIOD.defaultValue();

    @Test
    void theAccessCheckNamesTheAircraftAndNeedsNoPosition() throws IOException {
        set(Settings.CPN, "cpn-1");
        set(Settings.SERIAL_NUMBER, "sn-2");
        set(Settings.MANUFACTURER, "飞控 \"甲\"");
        set(Settings.CONTROLLER_SERIAL_NUMBER, "fc-3");
        set(Settings.CONTROLLER_VERSION, "4.5");
        set(Settings.IMSI, "460");
        set(Settings.IMEI, "861");
        set(Settings.PHONE, "139");
        set(Settings.CAMERA, Flag.NO);
        set(Settings.POWER_TYPE, 3);
        startOnline();

        CloudMessage check = cloud.inbox().all().get(0);
        assertThat(check.json().get("head")).isEqualTo(json("""
                {"msg_id":50001,"msg_no":%d,"res":1,"des":3,"timestamp":1803859200000}""".formatted(check.number())));
        assertThat(check.data()).isEqualTo(json("""
                {"regno":"%s","time":1803859200000,"cpn":"cpn-1","sn":"sn-2","fcname":"飞控 \\"甲\\"","fcsn":"fc-3",
                 "ver":"4.5","imsi":"460","imei":"861","phone":"139","cam":0,"pow":3}""".formatted(regno)));
    }

    @Test
    void aRefusalReachesTheIntegratorAndNothingElseGoesUpUntilAccessIsGranted() throws IOException {
        set(Settings.REQUEST_TIMEOUT, ofSeconds(5));
        cloud.answer(ACCESS_CHECK, request -> Answer.of(10007, "unknown aircraft"));
        start();
        awaitLink(LinkState.REFUSED);
        makeRecords(3);
        advance(ofSeconds(2));
        awaitCount(Counter.ACCESS_REFUSALS, 2);

        Await.until("it is heard", () -> !heard.refusals.isEmpty());
        assertThat(cloud.inbox().all()).extracting(CloudMessage::id).containsOnly(ACCESS_CHECK);

        cloud.answer(ACCESS_CHECK, request -> Answer.of(10008, "new controller"));
        runUntilDelivered();
        assertThat(cloud.inbox().recordCount(regno)).isEqualTo(3);
        assertThat(heard.refusals).containsExactly(new Reply(10007, "unknown aircraft"));
    }

    @Test
    void anUnansweredRequestIsRepeatedAtItsTimeoutAndNoSooner() throws IOException {
        set(Settings.REQUEST_TIMEOUT, ofSeconds(5));
        cloud.answer(ACCESS_CHECK, request -> Answer.SILENCE);
        start();
        awaitReceived(ACCESS_CHECK, 1);
        cloud.answer(ACCESS_CHECK, request -> Answer.SUCCESS);

        advance(ofSeconds(5).minusNanos(1));
        assertThat(onboard.count(Counter.TIMEOUTS)).isZero();
        advance(ofNanos(1));
        assertThat(onboard.count(Counter.TIMEOUTS)).isEqualTo(1);
        awaitLink(LinkState.ONLINE);
    }

    @Test
    void thirtyMinutesHold180HeartbeatsWhateverTheWallClockDoes() throws IOException {
        set(Settings.HEARTBEAT_PERIOD, BEAT);
        startOnline();
        for (int beat = 1; beat <= 180; beat++) {
            if (beat % 40 == 0) {
                clocks.jumpUtcTo(FakeClocks.START_UTC_MILLIS + (beat % 80 == 0 ? 1 : -1) * 86_400_000L);
            }
            advance(BEAT.minusNanos(1));
            assertThat(onboard.count(Counter.HEARTBEATS_SENT)).isEqualTo(beat - 1);
            clocks.advanceNanos(1);
            awaitCount(Counter.HEARTBEATS_ANSWERED, beat);
        }
        assertThat(received(HEARTBEAT)).hasSize(180);
        assertThat(onboard.count(Counter.LINK_LOSSES)).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "RETURN", "LAND"})
    void sixUnansweredHeartbeatsLoseTheLinkAndBringTheChosenAction(Action action) throws IOException {
        set(Settings.HEARTBEAT_PERIOD, BEAT);
        set(Settings.LINK_LOSS_ACTION, action);
        startOnline();
        cloud.answer(HEARTBEAT, request -> Answer.SILENCE).answer(ACCESS_CHECK, request -> Answer.SILENCE);
        for (int beat = 1; beat <= 6; beat++) {
            advance(BEAT);
        }
        advance(BEAT.minusNanos(1));
        assertThat(onboard.linkState()).isEqualTo(LinkState.ONLINE);
        assertThat(hover(0).action()).isEqualTo(Action.NONE);

        advance(ofNanos(1));
        assertThat(onboard.linkState()).isEqualTo(LinkState.LOST);
        assertThat(hover(0).action()).isEqualTo(action);
        CloudMessage check = awaitReceived(ACCESS_CHECK, 2);
        assertThat(received(HEARTBEAT)).hasSize(6);

        publish(message(ACCESS_CHECK + 10_000, check.number(), "{}"));
        awaitLink(LinkState.ONLINE);
        assertThat(hover(0).action()).isEqualTo(Action.NONE);
        assertThat(onboard.count(Counter.LINK_LOSSES)).isEqualTo(1);
    }

    @Test
    void aLostLinkAdvisesNothingOnTheGround() throws IOException {
        set(Settings.HEARTBEAT_PERIOD, BEAT);
        set(Settings.LINK_LOSS_ACTION, Action.RETURN);
        startOnline();
        cloud.stop();
        for (int beat = 1; beat <= 7; beat++) {
            advance(BEAT);
        }
        assertThat(onboard.linkState()).isEqualTo(LinkState.LOST);
        state.telemetry().airborne(Flag.NO);
        assertThat(hover(0).action()).isEqualTo(Action.NONE);
    }

    @Test
    void oneAnswerInSixKeepsTheLink() throws IOException {
        set(Settings.HEARTBEAT_PERIOD, BEAT);
        cloud.answer(HEARTBEAT, request -> received(HEARTBEAT).size() % 6 == 5 ? Answer.SUCCESS : Answer.SILENCE);
        startOnline();
        for (int beat = 1; beat <= 20; beat++) {
            advance(BEAT);
            awaitCount(Counter.HEARTBEATS_ANSWERED, beat / 6);
        }
        assertThat(onboard.count(Counter.LINK_LOSSES)).isZero();
    }

    @Test
    void everyConnectionStartsWithAnAccessCheckButPowerOnDataGoesOnce() throws IOException {
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(BROKER.uri())) {
            set(Settings.BROKER, proxy.uri().toString());
            startOnline();
            awaitReceived(POWER_ON, 1);
            roundTrip();
            proxy.cut();
            awaitLink(LinkState.CONNECTING);
            int before = cloud.inbox().all().size();
            makeRecords(1);
            proxy.restore();
            runUntilDelivered();

            assertThat(cloud.inbox().all().stream().skip(before).map(CloudMessage::id))
                    .containsExactly(ACCESS_CHECK, FLIGHT_RECORD);
        }
    }

    @Test
    void aReplyToARequestFromBeforeARestartMatchesNothing() throws IOException {
        cloud.answer(ACCESS_CHECK, request -> Answer.SILENCE);
        start();
        CloudMessage old = awaitReceived(ACCESS_CHECK, 1);
        start();
        awaitReceived(ACCESS_CHECK, 2);

        publish(message(ACCESS_CHECK + 10_000, old.number(), "{\"code\":10001}"));
        awaitCount(Counter.STRAY_REPLIES, 1);
        assertThat(onboard.linkState()).isEqualTo(LinkState.CHECKING_ACCESS);
    }

    @Test
    void unreadableMessagesAreCountedAndHarmNothing() throws IOException {
        startOnline();
        String[] messages = {
            "", "not json", "{\"head\":", "[]", "{\"head\":{\"msg_id\":1e99}}", "[".repeat(5000), "[".repeat(100_000),
        };
        for (String message : messages) {
            publish(message);
        }
        awaitCount(Counter.BAD_MESSAGES, messages.length);

        makeRecords(1);
        runUntilDelivered();
        assertThat(onboard.count(Counter.LINK_ERRORS)).isZero();
        assertThat(onboard.count(Counter.CONNECTS)).isEqualTo(1);
    }
}
