package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.link.autopilot.simulator.Pilot.Item;
import io.weilan.link.autopilot.simulator.Pilot.Mode;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ArduCopter's own fence, filled by Weilan or by a ground station. */
class FenceCopyFlightsTest extends SimulatorTestBase {
    private static final String FENCE_ON = "FENCE_ENABLE=1 FENCE_TYPE=4 LOIT_SPEED=1000 ";
    private static final List<Item> OPERATORS = Item.exclusion(Zone.of("operator's", -400, -300, -50, 50));

    @ParameterizedTest
    @CsvSource({"5, 1, ''", "10, 1, ''", "15, 1," + TAIL_WIND, "5, 4, ''", "10, 4, ''", "15, 4," + TAIL_WIND})
    void forComparisonArduPilotsFenceAloneActsOnlyInside(int speed, int action, String wind) throws IOException {
        boot(Vehicle.COPTER, FENCE_ON + "FENCE_ACTION=" + action + " WPNAV_SPEED=" + speed * 100 + " " + wind);
        Zone zone = Zone.of("ahead", 300, 600, -150, 150);
        pilot.upload(Pilot.FENCE, Item.exclusion(zone));
        flight.measure(zone);
        flyAtTheZone();
        awaitNorthOf(300);
        flight.run(15);
        flight.report("no Weilan, AUTO " + speed + " m/s, FENCE_ACTION " + action);
        assertThat(flight.deepestMetres).isBetween(1.0, 60.0);
    }

    @ParameterizedTest
    @CsvSource({"stick, ''", "mission, OA_TYPE=2", "jump, FENCE_ACTION=4", "failsafe, OA_TYPE=0", "failsafe, OA_TYPE=2"
    })
    void forComparisonArduPilotsFenceAlone(String what, String parameters) throws IOException {
        boot(Vehicle.COPTER, FENCE_ON + "BATT_FS_LOW_ACT=2 BATT_LOW_TIMER=1 " + parameters);
        Zone zone = what.equals("stick") || what.equals("jump") ? Zone.AHEAD : BETWEEN;
        boolean returns = what.equals("failsafe");
        pilot.upload(Pilot.FENCE, returns ? OPERATORS : Item.exclusion(zone));
        pilot.fly(Item.waypoint(250, 0));
        if (returns) {
            flight.await("the far side", 60, () -> pilot.isNear(250, 0, 1));
            pilot.upload(Pilot.FENCE, Item.exclusion(zone));
            pilot.set("BATT_LOW_VOLT", 20);
        } else if (what.equals("stick")) {
            pilot.select(Mode.STICKS);
            pilot.forward = 1;
        } else if (what.equals("jump")) {
            awaitNorthOf(90);
            pilot.set("SIM_GPS1_GLTCH_Y", Zone.at(0, 30).lonDegrees() - 120);
        }
        flight.measure(zone).run(55);
        flight.report("no Weilan, " + what + " " + parameters);
        assertThat(flight.deepestMetres < 0).isEqualTo(what.equals("stick") || parameters.equals("OA_TYPE=2"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHeldStickSlidesAlongTheEdge(boolean killed) throws IOException {
        start("", Zone.AHEAD);
        pilot.takeOff();
        killIf(killed);
        pilot.select(Mode.STICKS);
        pilot.forward = 1;
        pilot.right = 0.3;
        flight.run(30);
        double east = flight.station.east;
        flight.run(15);
        flight.assertStayedOut(
                "copy, a stick held for 45 s, killed: " + killed, holds(), "slid", flight.station.east - east);
        assertThat(flight.station.east).isGreaterThan(east + 3);
    }

    @Test
    void aSwitchThatIsThrownEachSecondGetsNowhere() throws IOException {
        start("", Zone.AHEAD);
        pilot.takeOff();
        pilot.forward = 1;
        repeat(60, 1, () -> pilot.select(Mode.STICKS));
        flight.assertStayedOut("copy, full stick, switched back every second", holds());
        assertThat(flight.deepestMetres).isGreaterThan(-15);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailsafesReturnGoesRound(boolean killed) throws IOException {
        start("OA_TYPE=2 BATT_FS_LOW_ACT=2 BATT_LOW_TIMER=1", Zone.of("far", 1000, 1100, 0, 100));
        pilot.takeOff();
        pilot.moveTo(250, 0);
        flight.replaceZones(BETWEEN);
        flight.run(15);
        killIf(killed);
        pilot.set("BATT_LOW_VOLT", 20);
        flight.await("home", 120, () -> pilot.isNear(0, 0, 5));
        flight.assertStayedOut("copy, battery failsafe RTL, killed: " + killed);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMissionGoesRound(boolean killed) throws IOException {
        start("OA_TYPE=2", BETWEEN);
        pilot.upload(Item.waypoint(250, 0));
        pilot.takeOff();
        killIf(killed);
        pilot.select(Mode.AUTO);
        boolean arrived = flight.runUntil(55, () -> pilot.isNear(250, 0, 3));
        flight.assertStayedOut("copy, AUTO 10 m/s, OA_TYPE 2, killed: " + killed, holds(), "arrived", arrived);
        assertThat(arrived).isTrue();
    }

    @Test
    void armingInsideIsRefusedWithWeilanKilled() throws IOException {
        start("", Zone.of("over", -100, 100, -100, 100));
        flight.killWeilan();
        assertThat(pilot.tryToArm(Mode.GUIDED, 40)).isFalse();
        assertThat(flight.station.texts).anyMatch(line -> line.startsWith("Arm: ") && line.contains("olygon"));
    }

    @Test
    void aZoneOverTheFlyingAircraftIsCopiedOnlyOnceItIsOut() throws IOException {
        start("", Zone.AHEAD);
        pilot.takeOff();
        flight.replaceZones(Zone.of("over", -20, 100, -100, 100));
        flight.await("the way out", 40, () -> flight.depthMetres() < -3);
        flight.run(25);
        assertThat(flight.station.texts).noneMatch(line -> line.contains("breached") || line.contains("Fence Breach"));
        assertThat(pilot.downloadFence()).hasSize(4);
    }

    @Test
    void theOperatorsFenceOutlivesACrashAndIsRestored() throws IOException {
        boot(Vehicle.COPTER, "");
        pilot.upload(Pilot.FENCE, OPERATORS);
        flight.settings = flight.settings.withFenceCopy(true);
        Zone[] many = IntStream.range(0, 40)
                .mapToObj(i -> Zone.of("zone " + i, 100 + 60 * i, 140 + 60 * i, 0, 40))
                .toArray(Zone[]::new);
        flight.startWeilan(many);
        flight.await("the copy", 60, () -> flight.station.texts.contains("Fence copy: 15 stored, 25 left out"));
        assertThat(flight.station.texts).contains("Fence copy is idle: set FENCE_ENABLE 1");
        flight.killWeilan();
        flight.run(5);
        flight.reboot(2);
        pilot = new Pilot(flight);
        flight.run(12);
        assertThat(pilot.downloadFence()).hasSize(64).containsSequence(OPERATORS);
        flight.settings = flight.settings.withFenceCopy(false);
        flight.startWeilan(many);
        flight.await("the removal", 30, () -> flight.station.texts.contains("Fence copy: removed"));
        assertThat(pilot.downloadFence()).isEqualTo(OPERATORS);
    }

    private void start(String parameters, Zone zone) throws IOException {
        boot(Vehicle.COPTER, FENCE_ON + parameters);
        flight.settings = flight.settings.withFenceCopy(true);
        flight.startWeilan(zone);
        flight.await("the copy", 60, () -> flight.station.texts.contains("Fence copy: 1 stored, 0 left out"));
    }

    private void killIf(boolean killed) {
        if (killed) {
            flight.killWeilan();
        }
    }
}
