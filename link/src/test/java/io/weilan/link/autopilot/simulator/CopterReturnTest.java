package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.fence.Action;
import io.weilan.link.autopilot.simulator.Pilot.Mode;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways out and ways home on ArduCopter. The zones appear once the aircraft is in place. */
class CopterReturnTest extends SimulatorTestBase {
    private static final Zone AROUND = Zone.of("around", 230, 400, -60, 60);

    @ParameterizedTest
    @CsvSource({"HOLD, none", "RETURN, none", "RETURN, on the way", "RETURN, floor on the way", "RETURN, floor overhead"
    })
    void aZoneThatAppearsIsLeftWithoutEnteringAnother(Action action, String second) throws IOException {
        flyOut("RTL_ALT=6000", action);
        Zone other = switch (second) {
            case "on the way" -> BETWEEN;
            case "floor on the way" -> BETWEEN.above(30);
            case "floor overhead" -> Zone.of("above", 200, 300, -60, 60).above(30);
            default -> Zone.of("far", 1000, 1100, 0, 100);
        };
        flight.replaceZones(AROUND, other);
        flight.measure(other);
        long startMillis = flight.station.millis;
        flight.await("the way out", 50, () -> AROUND.depthMetres(flight.station.north, flight.station.east, 0) < 0);
        long seconds = (flight.station.millis - startMillis) / 1000;
        flight.run(40);
        flight.assertStayedOut(
                "20 m inside, " + action + ", second zone: " + second, "out after", seconds, "s", flight.outcomes);
        assertThat(flight.station.north).isLessThan(AROUND.south() - 3);
        assertThat(flight.count("RETURN CONFIRMED"))
                .isEqualTo(action == Action.RETURN && second.equals("none") ? 1 : 0);
    }

    @Test
    void thePilotsReturnIsStoppedAndAfterTheLimitFlownRound() throws IOException {
        flyOut("", Action.HOLD);
        flight.replaceZones(BETWEEN);
        pilot.select(Mode.RETURN);
        awaitHold();
        flight.run(20);
        flight.assertStayedOut("the pilot's RTL across a zone");
        flight.await("the landing at home", 240, () -> !flight.station.armed);
        flight.assertStayedOut("the same, left alone", flight.outcomes);
        assertThat(pilot.isNear(0, 0, 3)).isTrue();
    }

    @Test
    void aBatteryThatOnlyWarnsExemptsNoReturn() throws IOException {
        flyOut("BATT_FS_LOW_ACT=0 BATT_LOW_TIMER=1", Action.HOLD);
        flight.replaceZones(BETWEEN);
        pilot.set("BATT_LOW_VOLT", 20);
        flight.await("the warning", 10, () -> flight.station.texts.contains("Battery Failsafe"));
        flight.run(3);
        pilot.select(Mode.RETURN);
        flight.run(30);
        flight.assertStayedOut("the pilot's RTL after a battery warning", holds());
    }

    @ParameterizedTest
    @ValueSource(strings = {"battery", "radio", "battery after a warning"})
    void aFailsafesReturnIsLeftAlone(String cause) throws IOException {
        flyOut("BATT_FS_CRT_ACT=2 BATT_LOW_TIMER=1 FS_OPTIONS=0", Action.HOLD);
        flight.replaceZones(BETWEEN);
        if (cause.endsWith("warning")) {
            pilot.set("BATT_LOW_VOLT", 20);
            flight.run(10);
        }
        if (cause.equals("radio")) {
            flight.sticks = () -> {};
            pilot.set("SIM_RC_FAIL", 1);
        } else {
            pilot.set("BATT_CRT_VOLT", 19);
        }
        flight.await("home", 60, () -> pilot.isNear(0, 0, 5));
        flight.report("failsafe RTL across a zone: " + cause);
        assertThat(flight.station.texts).contains("No HOLD: a failsafe is in control");
    }

    private void flyOut(String parameters, Action breachAction) throws IOException {
        boot(Vehicle.COPTER, parameters);
        flight.builder.set(Settings.BREACH_ACTION, breachAction);
        flight.startWeilan(Zone.of("far", 1000, 1100, 0, 100));
        pilot.takeOff();
        pilot.moveTo(250, 0);
    }
}
