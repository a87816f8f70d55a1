package io.weilan.link.autopilot.simulator;

import io.weilan.link.autopilot.simulator.Pilot.Item;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a simulator of its own. Without one the tests are skipped; see docs/autopilots.md. */
abstract class SimulatorTestBase {
    static final String TAIL_WIND = " SIM_WIND_SPD=6 SIM_WIND_DIR=180 SIM_WIND_T=1";
    /** It lies across the way home from 250 m north. */
    static final Zone BETWEEN = Zone.of("between", 80, 160, -40, 40);

    @TempDir
    Path folder;

    Flight flight;
    Pilot pilot;

    @AfterEach
    void stop() throws IOException {
        if (flight != null) {
            flight.close();
        }
    }

    void boot(Vehicle vehicle, String parameters) throws IOException {
        flight = new Flight(vehicle, folder, parameters);
        pilot = new Pilot(flight);
    }

    void flyAtTheZone() {
        pilot.fly(Item.waypoint(650, 0));
    }

    void awaitHold() {
        flight.await("a hold", 90, () -> flight.count("HOLD CONFIRMED") > 0);
    }

    void awaitNorthOf(double metres) {
        flight.await(metres + " m north", 90, () -> flight.station.north >= metres);
    }

    void repeat(int times, double everySeconds, Runnable action) {
        for (int i = 0; i < times; i++) {
            action.run();
            flight.run(everySeconds);
        }
    }

    String holds() {
        return flight.count("HOLD CONFIRMED") + " holds";
    }
}
