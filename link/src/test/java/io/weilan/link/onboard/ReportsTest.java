package io.weilan.link.onboard;

import static io.weilan.standin.CloudMessage.FLIGHT_RECORD;
import static io.weilan.standin.CloudMessage.PROGRESS;
import static io.weilan.standin.CloudMessage.ZONE_ALARM;
import static io.weilan.standin.StandInCloud.json;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.Fence;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.core.Route;
import io.weilan.core.Sector;
import io.weilan.core.Waypoint;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.fence.Verdict;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteTracker;
import io.weilan.fence.route.Tolerances;
import io.weilan.standin.Answer;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.FaultyProxy;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest extends Rig {
    @Test
    void aRecordHasEveryFieldOfTable17InItsUnit() throws IOException {
        startOnline();
        at(0).positionE7(-301_234_567, 1_207_654_321)
                .height(50.25)
                .altitude(61.5)
                .velocity(3, 4, 12);
        state.telemetry()
                .headingDegrees(-10.04)
                .pitchDegrees(5.5)
                .rollDegrees(12.3)
                .gnssHeightMetres(70)
                .batteryPercent(81)
                .batteryVolts(22.4)
                .fuelPercent(9)
                .temperatureCelsius(-3.5)
                .mode(FlightMode.MISSION)
                .armed(Flag.YES)
                .airborne(Flag.YES)
                .faultCode("E\"7");
        onboard.update(state);

        CloudMessage record = awaitReceived(FLIGHT_RECORD, 1);
        assertThat(record.data()).isEqualTo(json("""
                {"regno":"%s","seq":%d,"time":1803859200000,"lng":1207654321,"lat":-301234567,"ht":5025,"alt":6150,
                 "height":7000,"spd":5.0,"head":350.0,"pit":5.5,"roll":-12.3,"bat":81,"vol":22,"fuel":9,"act":1,
                 "mode":4,"arm":1,"air":1,"absp":13.0,"temp":-3.5,"tc":"E\\"7"}""".formatted(regno, record.seq())));
    }

    @Test
    void aStalePositionIsLeftOutButOneWithoutAHeightIsNot() throws IOException {
        startOnline();
        assertThat(onboard.update(at(0).height(Double.NaN)).status()).isEqualTo(Status.UNKNOWN);
        assertThat(awaitReceived(FLIGHT_RECORD, 1).data().has("lat")).isTrue();
        clocks.advanceMillis(3000);
        onboard.update(state.height(50));
        assertThat(awaitReceived(FLIGHT_RECORD, 2).data().has("lat")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 10", "50, 10, 500", "0.5, 10, 5", "10, 7, 100", "50, 20, 500", "50, 100, 100"})
    void recordsComeAtTheSetRateWhateverTheLoopsPeriod(double hertz, int loopMillis, int inTenSeconds)
            throws IOException {
        set(Settings.BROKER, "");
        set(Settings.REPORT_RATE_HZ, hertz);
        start();
        for (int millis = 0; millis < 10_000; millis += loopMillis) {
            hover(0);
            clocks.advanceMillis(loopMillis);
        }
        assertThat(onboard.count(Counter.RECORDS_MADE)).isEqualTo(inTenSeconds);
    }

    @Test
    void aJumpOfTheWallClockChangesNeitherTheRateNorTheOrder() throws IOException {
        startOnline();
        long day = 86_400_000;
        for (long jump : new long[] {0, day, -day}) {
            clocks.jumpUtcTo(FakeClocks.START_UTC_MILLIS + jump);
            makeRecords(1);
            hover(0);
        }
        runUntilDelivered();
        assertThat(cloud.inbox().records(regno))
                .extracting(record -> record.data().get("time").asLong() - FakeClocks.START_UTC_MILLIS - 1000)
                .containsExactly(0L, day, -day);
    }

    @Test
    void alarmsAndTheEndOfTheFlightSurviveAnOutageAndARestart() throws IOException {
        fences = FenceSet.compile(List.of(Fence.noFly("禁区-1", Sector.circle(north(1000), 100))));
        cloud.stop();
        start();
        for (int i = 0; i < 5; i++) {
            clocks.advanceMillis(1000);
            hover(1000);
        }
        onboard.endFlight("battery low");
        onboard.close();
        cloud.resume();
        startOnline();
        runUntilDelivered();

        assertThat(cloud.inbox().recordCount(regno)).isEqualTo(5);
        assertThat(received(ZONE_ALARM)).singleElement().satisfies(alarm -> {
            assertThat(alarm.data().get("level").asInt()).isEqualTo(1);
            assertThat(alarm.data().get("content").asText()).contains("禁区-1");
            assertThat(alarm.data().get("lat").asInt()).isEqualTo(north(1000).latE7());
        });
        assertThat(received(PROGRESS)).singleElement().satisfies(end -> {
            assertThat(end.data().get("over").asInt(-1)).isZero();
            assertThat(end.data().get("msg").asText()).isEqualTo("battery low");
        });
    }

    @Test
    void followingARouteReportsEachWaypointAndAlarmsOnLeavingIt() throws IOException {
        startOnline();
        Route route = Route.of(Stream.of(0, 200, 400, 600)
                .map(metres -> Waypoint.of("", north(metres), 50))
                .toList());
        onboard.follow("R-7", new RouteTracker(ProtectionArea.of(route, Tolerances.EXAMPLE)));
        for (int metres = 10; metres < 600; metres += 10) {
            clocks.advanceMillis(1000);
            assertThat(hover(metres).status()).isEqualTo(Status.CLEAR);
        }
        assertThat(onboard.update(at(590).height(90)).fenceId()).isEqualTo(Verdict.ROUTE);
        onboard.endFlight();
        runUntilDelivered();

        assertThat(cloud.inbox().reports(regno))
                .filteredOn(report -> report.id() == PROGRESS)
                .extracting(CloudMessage::data)
                .extracting(data -> data.get("routeId").asText() + " " + data.get("curr") + "/" + data.get("total")
                        + " " + data.get("over"))
                .containsExactly("R-7 1/4 1", "R-7 2/4 1", "R-7 3/4 1", "R-7 3/4 0");
        assertThat(received(ZONE_ALARM)).hasSize(1);
    }

    @Test
    void aBacklogDrainsWithinTheWindowAndLiveReportsGoFirst() throws IOException {
        set(Settings.BROKER, "");
        set(Settings.REPORT_WINDOW, 8);
        fences = FenceSet.compile(List.of(Fence.noFly("zone", Sector.circle(north(1000), 100))));
        start();
        makeRecords(400);
        set(Settings.BROKER, BROKER.uri().toString());
        set(Settings.BACKFILL_PER_SECOND, 100);
        cloud.answer(FLIGHT_RECORD, record -> Answer.SILENCE);
        startOnline();
        runUntil("the window is full", () -> received(FLIGHT_RECORD).size() >= 6);
        advance(ofSeconds(1));
        roundTrip();
        assertThat(received(FLIGHT_RECORD)).hasSizeLessThanOrEqualTo(8);

        hover(1000);
        List<CloudMessage> unanswered = received(FLIGHT_RECORD);
        cloud.answer(FLIGHT_RECORD, record -> Answer.SUCCESS);
        unanswered.forEach(record -> publish(message(60_006, record.number(), "{}")));
        Await.until(
                "the live record arrives",
                () -> received(FLIGHT_RECORD).stream()
                        .anyMatch(record ->
                                record.data().get("lat").asInt() == north(1000).latE7()));
        assertThat(received(ZONE_ALARM)).hasSize(1);
        assertThat(received(FLIGHT_RECORD)).hasSizeLessThan(200);

        runUntil("the cloud has seen all", () -> received(FLIGHT_RECORD).size() == 401);
        assertThat(received(FLIGHT_RECORD).stream()
                        .filter(record -> record.data().get("lat").asInt() == HOME.latE7())
                        .map(CloudMessage::seq))
                .isSorted();
    }

    @Test
    void aWindowOfOneWorksAndACutAtAFullWindowLeaksNoSlot() throws IOException {
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(BROKER.uri())) {
            set(Settings.BROKER, proxy.uri().toString());
            set(Settings.REPORT_WINDOW, 1);
            startOnline();
            for (int round = 1; round <= 3; round++) {
                cloud.answer(FLIGHT_RECORD, record -> Answer.SILENCE);
                int before = received(FLIGHT_RECORD).size();
                makeRecords(10);
                awaitReceived(FLIGHT_RECORD, before + 1);
                proxy.cut();
                awaitLink(LinkState.CONNECTING);
                cloud.answer(FLIGHT_RECORD, record -> Answer.SUCCESS);
                proxy.restore();
                runUntilDelivered();
                assertThat(cloud.inbox().recordCount(regno)).isEqualTo(10 * round);
            }
        }
    }

    @Test
    void aRecordThatTheCloudKeepsRefusingIsSetAsideAndBlocksNoOther() throws IOException {
        set(Settings.REPORT_WINDOW, 1);
        long second = FakeClocks.START_UTC_MILLIS + 2000;
        cloud.answer(
                FLIGHT_RECORD,
                record -> record.data().get("time").asLong() == second ? Answer.of(10006, "no") : Answer.SUCCESS);
        startOnline();
        makeRecords(5);
        runUntilDelivered();

        assertThat(cloud.inbox().recordCount(regno)).isEqualTo(4);
        assertThat(onboard.count(Counter.REPORTS_SET_ASIDE)).isEqualTo(1);
    }

    @Test
    void aCloudThatIsOutOfOrderCostsNoRecord() throws IOException {
        cloud.answer(FLIGHT_RECORD, record -> Answer.of(10002, "system error"));
        startOnline();
        makeRecords(3);
        runUntil("each was refused often", () -> onboard.count(Counter.REPORTS_REFUSED) > 30);
        cloud.answer(FLIGHT_RECORD, record -> Answer.SUCCESS);
        runUntilDelivered();
        assertThat(cloud.inbox().recordCount(regno)).isEqualTo(3);
    }

    @Test
    void aCloudThatTakesRecordsButNeverAnswersAlarmsDoesNotHoldTheBacklogOpen() throws IOException {
        set(Settings.REQUEST_TIMEOUT, ofSeconds(5));
        set(Settings.HEARTBEAT_PERIOD, ofSeconds(10));
        fences = FenceSet.compile(List.of(Fence.noFly("zone", Sector.circle(HOME, 100))));
        cloud.answer(ZONE_ALARM, alarm -> Answer.SILENCE);
        startOnline();
        hover(0);
        runUntil("all is settled", () -> {
            clocks.advanceMillis(40);
            return onboard.count(Counter.REPORTS_WAITING) == 0;
        });
        assertThat(received(ZONE_ALARM)).hasSizeGreaterThan(1);
        assertThat(onboard.count(Counter.REPORTS_SET_ASIDE)).isEqualTo(1);
    }

    @Test
    void theBrokersAcknowledgementIsNoDeliveryUnlessSetSo() throws IOException {
        set(Settings.REQUEST_TIMEOUT, ofSeconds(5));
        cloud.answer(FLIGHT_RECORD, record -> Answer.SILENCE);
        startOnline();
        makeRecords(1);
        runUntil("it is sent again", () -> received(FLIGHT_RECORD).size() >= 2);
        assertThat(onboard.awaitDelivered(Duration.ZERO)).isFalse();

        set(Settings.DELIVERED_ON_PUBACK, true);
        startOnline();
        runUntilDelivered();
        assertThat(onboard.awaitDelivered(Duration.ZERO)).isTrue();
    }
}
