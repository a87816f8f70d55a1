package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.link.autopilot.simulator.Pilot.Mode;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Take-offs that the check forbids, with and without the Lua script. */
class CopterArmingTest extends SimulatorTestBase {
    private static final Zone OVER_HOME = Zone.of("over", -100, 100, -100, 100);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withoutTheScriptItIsLandedAtLiftOff(boolean inside) throws IOException {
        boot(Vehicle.COPTER, "");
        flight.builder.set(Settings.EXEMPT, inside);
        flight.startWeilan(inside ? OVER_HOME : Zone.AHEAD);
        pilot.liftOff();
        flight.await("the landing", 30, () -> !flight.station.armed);
        flight.report(inside ? "arming inside" : "no cloud, not exempt", "highest", flight.highestMetres);
        assertThat(flight.highestMetres).isLessThan(3);
    }

    @Test
    void aPilotWhoSwitchesBackIsLandedAgain() throws IOException {
        boot(Vehicle.COPTER, "");
        flight.startWeilan(OVER_HOME);
        pilot.arm(Mode.STICKS);
        pilot.up = 1;
        flight.await("the first landing", 20, () -> flight.count("LAND CONFIRMED") > 0);
        repeat(5, 2, () -> pilot.select(Mode.STICKS));
        pilot.up = -1;
        flight.await("the ground", 40, () -> !flight.station.armed);
        flight.report("arming inside, LOITER, switched back 5 times", "highest", flight.highestMetres, flight.outcomes);
        assertThat(flight.count("HOLD CONFIRMED")).isZero();
    }

    @Test
    void theScriptRefusesInsideAZoneAndWhileWeilanIsSilent() throws IOException {
        Path scripts = Files.createDirectories(folder.resolve("autopilot/scripts"));
        Files.copy(Path.of("../examples/ardupilot/weilan-arming.lua"), scripts.resolve("weilan-arming.lua"));
        boot(Vehicle.COPTER, "SCR_ENABLE=1");
        assertRefused(60, "Arm: Weilan is silent");
        flight.startWeilan(OVER_HOME);
        flight.run(3);
        assertRefused(6, "Arm: Weilan: no flying here");
        flight.replaceZones(Zone.AHEAD);
        assertThat(pilot.tryToArm(Mode.GUIDED, 6)).isTrue();
        flight.station.command(400, 0);
        flight.await("the disarming", 5, () -> !flight.station.armed);
        flight.killWeilan();
        flight.run(4);
        assertRefused(6, "Arm: Weilan is silent");
    }

    private void assertRefused(double seconds, String reason) {
        flight.station.texts.clear();
        assertThat(pilot.tryToArm(Mode.GUIDED, seconds)).isFalse();
        assertThat(flight.station.texts).contains(reason);
    }
}
