package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.link.autopilot.simulator.Pilot.Item;
import io.weilan.link.autopilot.simulator.Pilot.Mode;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PX4's multicopter, in its built-in simulator. */
class Px4FlightsTest extends SimulatorTestBase {
    /** With a drag of 1 it cannot reach 10 m/s, as in a head wind. */
    @ParameterizedTest
    @CsvSource({"5, 0.3", "10, 0.3", "15, 0.3", "15, 1"})
    void aMissionIsStoppedHoweverOftenItIsResumed(int speed, double drag) throws IOException {
        boot(Vehicle.PX4, "MPC_XY_VEL_MAX=20 MPC_XY_CRUISE=" + speed + " SIH_KDV=" + drag);
        flight.startWeilan(Zone.AHEAD);
        flyAtTheZone();
        awaitHold();
        double speedAtHold = flight.station.speed;
        flight.run(10);
        flight.assertStayedOut("Mission " + speed + " m/s, drag " + drag, "at", Math.round(speedAtHold), "m/s");
        repeat(8, 6, () -> pilot.select(Mode.AUTO));
        repeat(12, 1, () -> pilot.select(Mode.AUTO));
        flight.run(5);
        flight.assertStayedOut("Mission " + speed + " m/s, resumed 20 times", holds());
        assertThat(flight.station.texts).contains("Mission blocked, item 0: ahead");
    }

    @Test
    void aMissionThatTurnsShortIsFlownToItsEnd() throws IOException {
        boot(Vehicle.PX4, "MPC_XY_CRUISE=10");
        flight.startWeilan(Zone.AHEAD);
        pilot.fly(Item.waypoint(140, 0), Item.waypoint(140, 100), Item.waypoint(50, 100));
        boolean ended = flight.runUntil(70, () -> pilot.isNear(50, 100, 3));
        flight.assertStayedOut("a mission that turns 10 m short", holds());
        assertThat(ended).isTrue();
    }

    @Test
    void aGroundStationsTargetIsStopped() throws IOException {
        boot(Vehicle.PX4, "MPC_XY_CRUISE=10");
        flight.startWeilan(Zone.AHEAD);
        pilot.takeOff();
        repeat(1, 25, () -> pilot.goTo(300, 0));
        flight.assertStayedOut("a reposition, once", holds());
        repeat(60, 1, () -> pilot.goTo(300, 0));
        flight.report("a reposition each second", holds());
        // A known limit: it mostly stays out, but may touch the edge. Its target is 150 m further.
        assertThat(flight.deepestMetres).isLessThan(5);
    }

    /** A known limit: each push gains some metres, most of all when any movement of a stick leaves Hold. */
    @ParameterizedTest
    @ValueSource(ints = {1, 0})
    void aStickIsStoppedEachTime(int sticksOverride) throws IOException {
        boot(Vehicle.PX4, "COM_RC_OVERRIDE=" + sticksOverride);
        flight.startWeilan(Zone.AHEAD);
        pilot.takeOff();
        pilot.select(Mode.STICKS);
        pilot.forward = 1;
        awaitHold();
        flight.run(10);
        flight.assertStayedOut("Position, full stick");
        repeat(15, 2, () -> {
            pilot.forward = 0;
            pilot.right = 0;
            flight.run(2);
            pilot.pushNorth();
            if (sticksOverride == 0) {
                pilot.select(Mode.STICKS);
            }
        });
        flight.report("pushed again every 4 s, 15 times, COM_RC_OVERRIDE " + sticksOverride, holds());
        assertThat(flight.station.texts).filteredOn("Fence: HOLD"::equals).hasSizeGreaterThan(10);
        assertThat(flight.deepestMetres).isLessThan(sticksOverride == 0 ? 15 : 120);
    }

    @Test
    void armingIsRefusedInsideAZone() throws IOException {
        boot(Vehicle.PX4, "COM_ARM_AUTH_REQ=1 COM_ARM_AUTH_ID=1");
        flight.startWeilan(Zone.of("over", -100, 100, -100, 100));
        assertThat(pilot.tryToArm(Mode.GUIDED, 30)).isFalse();
        assertThat(flight.station.texts).contains("Arm auth: Denied because airspace is in use");
        flight.replaceZones(Zone.AHEAD);
        assertThat(pilot.tryToArm(Mode.GUIDED, 10)).isTrue();
    }

    @Test
    void theCopyActsWithWeilanKilled() throws IOException {
        boot(Vehicle.PX4, "MPC_XY_CRUISE=10");
        flight.settings = flight.settings.withFenceCopy(true);
        flight.startWeilan(Zone.AHEAD);
        flight.await("the copy", 60, () -> flight.station.texts.contains("Fence copy: 1 stored, 0 left out"));
        assertThat(pilot.downloadFence()).hasSize(4);
        pilot.takeOff();
        flight.killWeilan();
        pilot.select(Mode.STICKS);
        pilot.forward = 1;
        flight.await("PX4's own hold", 60, () -> pilot.isIn(Mode.HOLD) && flight.station.north > 100);
        flight.run(10);
        flight.report("copy, full stick, killed");
        assertThat(flight.deepestMetres).isLessThan(50);
    }
}
