package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.TimeWindow;
import io.weilan.core.Wgs84;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.Item;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The copy in the stand-in's own store. */
class FenceCopyTest extends FlightBase {
    private static final AutopilotSettings COPYING = Bench.WATCHING.withFenceCopy(true);
    private static final List<Item> OPERATORS = List.of(
            new Item(5000, Bench.HOME, 0, 0, 0), new Item(5004, Wgs84.destination(Bench.HOME, 180, 500), 0, 50.5, 0));

    @ParameterizedTest
    @CsvSource({"ARDUCOPTER, 0, 42", "ARDUCOPTER, 7, 42", "PX4, 0, 64"})
    void theNearestFillItsRoomAndFollowTheAircraft(Airframe airframe, int losesEvery, int room) throws IOException {
        start(airframe, COPYING, row());
        craft.fence.losesEvery = losesEvery;
        run(40);
        assertThat(northOfCircles()).hasSize(room).startsWith(200L, 240L).endsWith(160 + 40L * room);
        assertThat(bench.texts()).anyMatch(line -> line.startsWith("Fence copy: " + room + " stored"));
        craft.body.north = 4200;
        run(40);
        assertThat(northOfCircles()).hasSize(room).contains(4160L).doesNotContain(200L);
        assertThat(craft.fence.writes).isEqualTo(2);
    }

    @Test
    void nothingIsWrittenWhileNothingChangesNotEvenAfterARestart() throws IOException {
        start(Airframe.ARDUCOPTER, COPYING, AHEAD);
        cruiseFrom(0, 5);
        run(100);
        restart(COPYING, AHEAD);
        run(30);
        assertThat(craft.fence.items).singleElement().extracting(Item::param1).isEqualTo(303.0);
        assertThat(craft.fence.writes).isEqualTo(1);
    }

    @Test
    void aWindowIsCopiedJustBeforeItOpensAndRemovedAfterIt() throws IOException {
        long opens = FakeClocks.START_UTC_MILLIS + 40_000;
        start(Airframe.ARDUCOPTER, COPYING, AHEAD.withWindows(List.of(new TimeWindow.Dated(opens, opens + 20_000))));
        run(20);
        assertThat(craft.fence.items).isEmpty();
        run(18);
        assertThat(craft.fence.items).hasSize(1);
        run(30);
        assertThat(craft.fence.items).isEmpty();
    }

    @Test
    void theOperatorsFenceIsKeptAcrossACrashAndRestored() throws IOException {
        start(Airframe.ARDUCOPTER, COPYING, AHEAD);
        craft.fence.items = OPERATORS;
        run(10);
        assertThat(craft.fence.items).hasSize(3).startsWith(OPERATORS.toArray(Item[]::new));
        restart(COPYING, Bench.zone("other", 2000, 100));
        run(10);
        assertThat(northOfCircles()).containsExactly(-500L, 2000L);
        restart(Bench.WATCHING, AHEAD);
        run(10);
        assertThat(craft.fence.items).isEqualTo(OPERATORS);
        assertThat(folder.resolve("fence-copy.txt")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"weilan fence copy 1, 1", "weilan fence copy 2, 5", "damaged, 5"})
    void aRecordOfTheFirstVersionIsReadAndAnyOtherRemovesNothing(String heading, int itemsLeft) throws IOException {
        Files.writeString(
                folder.resolve("fence-copy.txt"),
                heading + "\nout 303.0 302600000 1201500000\nin 0.0 300 1201500000 400 1201500000 400 1201600000\n");
        start(Airframe.ARDUCOPTER, Bench.WATCHING);
        craft.fence.items = List.of(
                new Item(5001, new Position(300, 1_201_500_000), 0, 3, 0),
                new Item(5001, new Position(400, 1_201_500_000), 0, 3, 0),
                new Item(5001, new Position(400, 1_201_600_000), 0, 3, 0),
                OPERATORS.get(1),
                new Item(5004, new Position(302_600_000, 1_201_500_000), 0, 303, 0));
        run(10);
        assertThat(craft.fence.items).hasSize(itemsLeft).contains(OPERATORS.get(1));
    }

    @Test
    void aFenceThatAGroundStationUploadsLaterIsTheOperatorsToo() throws IOException {
        start(Airframe.ARDUCOPTER, COPYING, AHEAD);
        run(10);
        craft.fence.items = OPERATORS;
        run(30);
        assertThat(northOfCircles()).containsExactly(-500L, 1000L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onStoppingItIsTakenOutUnlessTheAircraftIsArmed(boolean armed) throws IOException {
        start(Airframe.ARDUCOPTER, COPYING, AHEAD);
        craft.fence.items = OPERATORS;
        craft.armed = armed;
        run(10);
        bench.runsByItself = true;
        companion.close();
        assertThat(craft.fence.items).hasSize(armed ? 3 : 2);
    }

    @Test
    void aZoneOverTheAircraftIsCopiedOnTheGroundButNotInFlight() throws IOException {
        start(Airframe.ARDUCOPTER, COPYING);
        cruiseFrom(800, 0);
        run(5);
        appear(AHEAD);
        run(20);
        assertThat(craft.fence.items).isEmpty();
        craft.mode = craft.airframe.land;
        run(20);
        assertThat(craft.fence.items).hasSize(1);
    }

    @Test
    void anUploadIsBrokenOffIfTheAircraftGetsIntoItsWay() throws IOException {
        start(Airframe.ARDUCOPTER, COPYING, row());
        cruiseFrom(0, 0);
        assertThat(bench.runUntil(10, craft.fence::isReceiving)).isTrue();
        craft.body.north = 200;
        run(8);
        assertThat(craft.fence.writes).isZero();
    }

    @Test
    void aStoreThatReadsBackWrongIsReportedAndSpared() throws IOException {
        start(Airframe.ARDUCOPTER, COPYING, AHEAD);
        craft.fence.forgets = true;
        run(160);
        assertThat(bench.texts()).contains("Fence copy FAILED: it reads back changed");
        assertThat(craft.fence.writes).isBetween(3, 5);
    }

    @Test
    void aSmallerStoreGetsFewerShapes() throws IOException {
        start(Airframe.PX4, COPYING, row());
        craft.fence.mostItems = 16;
        run(50);
        assertThat(craft.fence.items).hasSize(16);
    }

    @Test
    void theEmergencySwitchTakesItOut() throws IOException {
        start(Airframe.ARDUCOPTER, COPYING.withOverrideChannel(7), AHEAD);
        run(8);
        craft.switchMicros = 2000;
        run(2);
        assertThat(craft.fence.items).isEmpty();
        craft.switchMicros = 1000;
        run(3);
        assertThat(craft.fence.items).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "ARDUCOPTER, FENCE_TYPE=3, set FENCE_ENABLE 1|add 4 to FENCE_TYPE|set OA_TYPE 2",
        "ARDUCOPTER, FENCE_ENABLE=1 OA_TYPE=2 AVOID_ENABLE=2 FENCE_ACTION=0, set FENCE_ACTION|add 1 to AVOID_ENABLE",
        "PX4, GF_ACTION=1, set GF_ACTION",
        "PX4, GF_ACTION=2, ''"
    })
    void theParametersThatAreOffAreNamedAndNoneIsSet(Airframe airframe, String parameters, String advice)
            throws IOException {
        start(airframe, COPYING, AHEAD);
        craft.parameters.set(parameters);
        run(10);
        assertThat(bench.texts().stream()
                        .filter(line -> line.startsWith("Fence copy "))
                        .map(line -> line.substring(line.indexOf(':') + 2))
                        .collect(Collectors.joining("|")))
                .isEqualTo(advice);
        assertThat(craft.received(io.dronefleet.mavlink.common.ParamSet.class)).isEmpty();
    }

    @Test
    void inMavlink1WhichWouldTakeAFenceForAMissionNothingIsSent() throws IOException {
        start(Airframe.ARDUCOPTER, COPYING, AHEAD);
        craft.beOld();
        run(30);
        assertThat(craft.mission.writes + craft.fence.writes).isZero();
        assertThat(bench.texts()).contains("Fence copy FAILED: the fence cannot be read");
    }

    @Test
    void byDefaultTheFenceIsNotTouched() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        run(30);
        assertThat(craft.fence.writes).isZero();
    }

    /** A hundred small circles, from 200 m north on. */
    private static Fence[] row() {
        return IntStream.range(0, 100)
                .mapToObj(i -> Bench.zone("zone " + i, 200 + 40 * i, 10))
                .toArray(Fence[]::new);
    }

    private List<Long> northOfCircles() {
        return craft.fence.items.stream()
                .filter(item -> item.command() == 5004)
                .map(item -> Math.round(Math.signum(item.position().latE7() - Bench.HOME.latE7())
                        * item.position().metresTo(Bench.HOME)))
                .toList();
    }

    /** The process dies without a word, and another starts on the same folder. */
    private void restart(AutopilotSettings settings, Fence... fences) throws IOException {
        bench.close();
        companion.close();
        start(new Bench(craft, settings), fences);
    }
}
