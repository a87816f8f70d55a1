package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.fence.Action;
import io.weilan.link.autopilot.simulator.Pilot.Item;
import io.weilan.link.autopilot.simulator.Pilot.Mode;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ArduPlane, as a fixed-wing at 22 m/s and as a QuadPlane in a hover. */
class PlaneFlightsTest extends SimulatorTestBase {
    private static final Zone AHEAD = Zone.of("ahead", 1000, 2000, -1000, 1000);

    @ParameterizedTest
    @ValueSource(strings = {"WP_LOITER_RAD=60", "WP_LOITER_RAD=150", "WP_LOITER_RAD=60" + TAIL_WIND})
    void anApproachEndsInACircleHoweverOftenItIsResumed(String parameters) throws IOException {
        boot(Vehicle.PLANE, parameters);
        flight.startWeilan(AHEAD);
        pilot.launch(Item.waypoint(2500, 0, 60));
        awaitHold();
        flight.run(50);
        flight.assertStayedOut("AUTO, " + parameters, holds());
        assertThat(pilot.isIn(Mode.HOLD)).isTrue();
        repeat(15, 11, () -> pilot.select(Mode.AUTO));
        repeat(15, 3, () -> pilot.select(Mode.AUTO));
        flight.run(30);
        flight.assertStayedOut("resumed 30 times, " + parameters);
        flight.await("home", 180, () -> pilot.isNear(0, 0, 200));
        flight.assertStayedOut("then left alone, " + parameters);
    }

    @Test
    void aMissionThatTurnsShortIsFlown() throws IOException {
        boot(Vehicle.PLANE, "");
        flight.startWeilan(AHEAD);
        pilot.launch(Item.waypoint(900, 0, 60), Item.waypoint(900, 500, 60), Item.waypoint(200, 500, 60));
        boolean ended = flight.runUntil(150, () -> pilot.isNear(200, 500, 100));
        flight.assertStayedOut("a mission that turns 100 m short", holds());
        assertThat(ended).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"HOLD", "RETURN"})
    void aZoneThatAppearsIsLeft(Action action) throws IOException {
        boot(Vehicle.PLANE, "");
        flight.builder.set(Settings.BREACH_ACTION, action);
        flight.startWeilan(Zone.of("far", 5000, 5100, 0, 100));
        pilot.launch(Item.waypoint(2500, 0, 60));
        awaitNorthOf(1050);
        flight.replaceZones(AHEAD);
        long startMillis = flight.station.millis;
        flight.await("the way out", 60, () -> flight.depthMetres() < 0);
        flight.report("50 m inside, " + action, "out after", (flight.station.millis - startMillis) / 1000, "s");
        flight.run(2);
        flight.measure(AHEAD).run(50);
        flight.assertStayedOut("the 50 s after that", flight.outcomes);
        assertThat(pilot.isIn(Mode.RETURN)).isEqualTo(action == Action.RETURN);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aHoveringQuadPlaneIsHeldOnItsRotors(int guidedMode) throws IOException {
        boot(Vehicle.QUADPLANE, "Q_GUIDED_MODE=" + guidedMode);
        flight.startWeilan(Zone.AHEAD);
        pilot.upload(new Item(84, Simulator.HOME, 20, 0, 0));
        pilot.arm(Mode.STICKS);
        pilot.up = 1;
        flight.await("the climb", 40, () -> flight.station.height > 20);
        pilot.up = 0;
        pilot.forward = 1;
        awaitHold();
        // Without Q_GUIDED_MODE the hold is a mode that the sticks fly.
        pilot.forward = guidedMode;
        flight.run(30);
        flight.assertStayedOut("QLOITER, full stick, Q_GUIDED_MODE " + guidedMode, holds());
        assertThat(flight.station.speed).as("far below its speed on wings").isLessThan(4);
    }
}
