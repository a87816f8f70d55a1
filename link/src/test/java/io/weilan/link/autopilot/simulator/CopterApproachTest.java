package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.fence.Action;
import io.weilan.fence.Status;
import io.weilan.link.autopilot.simulator.Pilot.Item;
import io.weilan.link.autopilot.simulator.Pilot.Mode;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything that takes ArduCopter toward a zone. */
class CopterApproachTest extends SimulatorTestBase {
    @Test
    void withoutActingItOnlyWarns() throws IOException {
        boot(Vehicle.COPTER, "");
        flight.settings = flight.settings.withActing(false);
        flight.startWeilan(Zone.AHEAD);
        flyAtTheZone();
        awaitNorthOf(200);
        flight.report("AUTO 10 m/s, not acting");
        assertThat(flight.station.texts)
                .contains("Mission blocked, item 1: ahead", "Pilot action needed: HOLD", "Fence BREACH: ahead");
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0, ''",
        "10, 0, ''",
        "15, 0," + TAIL_WIND,
        "5, 10, ''",
        "10, 10, ''",
        "15, 10," + TAIL_WIND,
        "12, 0, ANGLE_MAX=2000 PSC_JERK_XY=2" + TAIL_WIND,
        "15, 0, PSC_JERK_XY=1" + TAIL_WIND
    })
    void aMissionIsStoppedHoweverOftenItIsResumed(int speed, double margin, String tune) throws IOException {
        boot(Vehicle.COPTER, "WPNAV_SPEED=" + speed * 100 + " " + tune);
        flight.builder.set(Settings.HORIZONTAL_MARGIN_METRES, margin);
        Zone zone = Zone.of("ahead", 300, 600, -150, 150);
        flight.startWeilan(zone);
        flyAtTheZone();
        awaitHold();
        double speedAtHold = flight.station.speed;
        flight.run(15);
        String name = "AUTO " + speed + " m/s, margin " + margin + " " + tune;
        flight.assertStayedOut(name, "at", Math.round(speedAtHold), "m/s");
        assertThat(flight.station.texts).contains("Held, free way S, by ahead").doesNotContain("Fence clear: ahead");
        repeat(10, 8, () -> pilot.select(Mode.AUTO));
        repeat(30, 1, () -> pilot.select(Mode.AUTO));
        flight.run(10);
        flight.assertStayedOut(name + ", resumed 40 times", holds());
        assertThat(flight.deepestMetres).isLessThan(-margin);
    }

    @ParameterizedTest
    @CsvSource({"20, 10", "10, 10", "5, 10", "10, 15"})
    void aMissionThatTurnsShortIsFlownToItsEnd(int metresShort, int speed) throws IOException {
        boot(Vehicle.COPTER, "WPNAV_SPEED=" + speed * 100 + (speed > 10 ? TAIL_WIND : ""));
        flight.startWeilan(Zone.AHEAD);
        pilot.fly(Item.waypoint(150 - metresShort, 0), Item.waypoint(150 - metresShort, 100), Item.waypoint(50, 100));
        boolean ended = flight.runUntil(70, () -> pilot.isNear(50, 100, 2));
        flight.assertStayedOut("a mission that turns " + metresShort + " m short at " + speed + " m/s", holds());
        assertThat(ended).isTrue();
        assertThat(flight.station.texts).contains("Mission checked: no fence in its way");
    }

    @Test
    void aMissionThatIsChangedInFlightIsCheckedAndStopped() throws IOException {
        boot(Vehicle.COPTER, "");
        flight.startWeilan(Zone.AHEAD);
        pilot.fly(Item.waypoint(140, 0), Item.waypoint(140, 100));
        awaitNorthOf(50);
        pilot.upload(Item.waypoint(140, 0), Item.waypoint(400, 0));
        flight.run(30);
        flight.assertStayedOut("a legal mission, changed in flight", holds());
        assertThat(flight.station.texts).contains("Mission blocked, item 2: ahead");
    }

    @ParameterizedTest
    @CsvSource({"once, 5", "once, 10", "each second, 5", "each second, 10", "each second, 15", "velocities, 10"})
    void guidedFlightIsStopped(String how, int speed) throws IOException {
        boot(Vehicle.COPTER, "WPNAV_SPEED=" + speed * 100 + (speed > 10 ? TAIL_WIND : ""));
        flight.startWeilan(Zone.AHEAD);
        pilot.takeOff();
        switch (how) {
            case "once" -> repeat(1, 45, () -> pilot.goTo(300, 0));
            case "each second" -> repeat(120, 1, () -> pilot.goTo(300, 0));
            default ->
                repeat(20, 0, () -> {
                    pilot.select(Mode.GUIDED);
                    repeat(25, 0.2, () -> pilot.sendVelocity(speed));
                });
        }
        flight.assertStayedOut("GUIDED " + speed + " m/s, " + how, holds());
        assertThat(flight.deepestMetres).isGreaterThan(-50);
    }

    @ParameterizedTest
    @CsvSource({"8, 0, HOLD", "8, 10, HOLD", "3, 0, RETURN", "3, 0, HOLD"})
    void aStickIsStoppedEachTimeAndMayFlyAway(double everySeconds, double margin, Action action) throws IOException {
        boot(Vehicle.COPTER, "LOIT_SPEED=1000");
        flight.builder.set(Settings.HORIZONTAL_MARGIN_METRES, margin).set(Settings.BREACH_ACTION, action);
        flight.startWeilan(Zone.AHEAD);
        pilot.takeOff();
        pilot.select(Mode.STICKS);
        pilot.forward = 1;
        awaitHold();
        flight.run(everySeconds);
        flight.assertStayedOut("LOITER, full stick, margin " + margin + ", " + everySeconds + " s after the hold");
        repeat(30, everySeconds, () -> pilot.select(Mode.STICKS));
        flight.run(5);
        flight.assertStayedOut("switched back every " + everySeconds + " s, margin " + margin + ", " + action, holds());
        pilot.forward = -1;
        flight.run(3);
        pilot.select(Mode.STICKS);
        flight.run(10);
        assertThat(pilot.isIn(Mode.STICKS)).isTrue();
        assertThat(flight.station.north).isLessThan(100);
    }

    /** A known limit: a hold then never lasts long enough, and the aircraft may creep in. The fence copy prevents it. */
    @Test
    void aSwitchThatIsThrownEachSecondGetsLittleFurther() throws IOException {
        boot(Vehicle.COPTER, "LOIT_SPEED=1000");
        flight.startWeilan(Zone.AHEAD);
        pilot.takeOff();
        pilot.select(Mode.STICKS);
        pilot.forward = 1;
        awaitHold();
        flight.run(1);
        repeat(1, 8, () -> pilot.select(Mode.STICKS));
        flight.assertStayedOut("switched back 1 s into the braking");
        repeat(30, 1, () -> pilot.select(Mode.STICKS));
        flight.run(5);
        flight.report("then switched back every second, 30 times");
        assertThat(flight.deepestMetres).isLessThan(20);
    }

    @Test
    void aClimbIsStoppedUnderAFloor() throws IOException {
        boot(Vehicle.COPTER, "");
        flight.startWeilan(Zone.of("above", -100, 100, -100, 100).above(50));
        pilot.takeOff();
        pilot.up = 1;
        pilot.select(Mode.STICKS);
        awaitHold();
        flight.run(8);
        flight.assertStayedOut("LOITER, climbing at a floor");
        repeat(10, 6, () -> pilot.select(Mode.STICKS));
        flight.assertStayedOut("the same, switched back 10 times", holds());
        assertThat(flight.station.texts).contains("Held, free way down, by above");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 0})
    void aLandingIsNeverReplacedThoughTheStickMaySteerIt(int landReposition) throws IOException {
        boot(Vehicle.COPTER, "LAND_REPOSITION=" + landReposition);
        flight.startWeilan(Zone.AHEAD);
        pilot.takeOff();
        pilot.moveTo(130, 0);
        pilot.select(Mode.LAND);
        pilot.forward = 1;
        flight.await("the landing", 60, () -> flight.station.height < 0.5);
        flight.report("LAND with the stick forward, LAND_REPOSITION " + landReposition);
        assertThat(flight.outcomes).isEmpty();
        assertThat(flight.station.texts.contains("No HOLD: the aircraft is landing"))
                .isEqualTo(landReposition == 1);
    }

    @ParameterizedTest
    @CsvSource({"90, 100", "65, 5"})
    void aLostFixIsHeldShort(int metresOut, int seconds) throws IOException {
        boot(Vehicle.COPTER, "");
        flight.startWeilan(Zone.AHEAD);
        flyAtTheZone();
        awaitNorthOf(150 - metresOut);
        pilot.set("SIM_GPS1_ENABLE", 0);
        flight.runUntil(seconds, () -> !flight.station.armed);
        pilot.set("SIM_GPS1_ENABLE", 1);
        flight.run(20);
        flight.assertStayedOut("GPS lost " + metresOut + " m out, for up to " + seconds + " s", holds());
    }

    /** A jump to the south makes the zone seem further away than it is. */
    @ParameterizedTest
    @CsvSource({"0, 15", "0, 30", "0, -30", "-15, 0", "-30, 0", "30, 0"})
    void aGpsJumpDoesNotBlindIt(double north, double east) throws IOException {
        boot(Vehicle.COPTER, "");
        flight.startWeilan(Zone.AHEAD);
        flyAtTheZone();
        awaitNorthOf(90);
        pilot.set("SIM_GPS1_GLTCH_X", Zone.at(north, east).latDegrees() - 30);
        pilot.set("SIM_GPS1_GLTCH_Y", Zone.at(north, east).lonDegrees() - 120);
        flight.run(30);
        String name = "GPS jumps " + north + " m north, " + east + " m east";
        flight.assertStayedOut(name, holds());
        repeat(5, 8, () -> pilot.select(Mode.AUTO));
        flight.assertStayedOut(name + ", resumed 5 times", holds());
    }

    @Test
    void afterAPowerCutInTheAirItStopsTheNextFlight() throws IOException {
        boot(Vehicle.COPTER, "");
        flight.startWeilan(Zone.AHEAD);
        pilot.takeOff();
        flight.reboot(8);
        assertThat(flight.companion.verdict().status()).isEqualTo(Status.UNKNOWN);
        pilot = new Pilot(flight);
        flyAtTheZone();
        awaitHold();
        flight.run(10);
        flight.assertStayedOut("power cut and reboot, then AUTO 10 m/s");
        assertThat(flight.outcomes).contains("reboot");
    }

    @Test
    void itWorksWithSigning() throws IOException {
        boot(Vehicle.COPTER, "");
        byte[] key = "thirty-two bytes of a secret key".getBytes(StandardCharsets.US_ASCII);
        flight.run(12);
        // The ground station's port is the first, on which ArduPilot takes unsigned frames too.
        flight.station.send(io.dronefleet.mavlink.common.SetupSigning.builder()
                .targetSystem(1)
                .targetComponent(1)
                .secretKey(key)
                .initialTimestamp(java.math.BigInteger.ONE)
                .build());
        flight.run(20);
        flight.settings = flight.settings.withSigningKey(key);
        flight.startWeilan(Zone.AHEAD);
        flyAtTheZone();
        awaitHold();
        flight.run(10);
        flight.assertStayedOut("signed, AUTO 10 m/s");
    }

    @Test
    void theEmergencySwitchLetsThePilotIn() throws IOException {
        boot(Vehicle.COPTER, "");
        flight.settings = flight.settings.withOverrideChannel(7);
        flight.startWeilan(Zone.AHEAD);
        flyAtTheZone();
        awaitHold();
        pilot.overrideSwitch = true;
        flight.run(2);
        pilot.select(Mode.AUTO);
        awaitNorthOf(180);
        pilot.overrideSwitch = false;
        flight.await("the way out", 60, () -> flight.depthMetres() < -3);
        flight.report("the override, ended 30 m inside");
        assertThat(flight.station.texts)
                .containsSubsequence("OVERRIDE: fences are NOT enforced", "Override ended: fences are enforced");
    }
}
