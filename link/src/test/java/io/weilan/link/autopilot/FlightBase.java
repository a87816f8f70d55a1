package io.weilan.link.autopilot;

import io.weilan.core.Fence;
import io.weilan.core.HeightLimit;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import io.weilan.fence.FenceSet;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.Item;
import io.weilan.standin.autopilot.StandInAutopilot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Closed loops: the stand-in flies, the real monitor judges, and our commands change the flight. */
abstract class FlightBase {
    /** Its nearest edge is 700 m north of home. */
    static final Fence AHEAD = Bench.zone("airport", 1000, 300);

    final Onboard.Builder builder =
            Onboard.builder("UAS1").set(Settings.FENCE_UPDATES, false).set(Settings.EXEMPT, true);

    @TempDir
    Path folder;

    Bench bench;
    StandInAutopilot craft;
    Companion companion;
    double furthestNorth;

    @AfterEach
    void stop() {
        if (companion != null) {
            bench.close();
            companion.close();
        }
    }

    void start(Airframe airframe, AutopilotSettings settings, Fence... fences) throws IOException {
        start(new Bench(airframe, settings), fences);
    }

    void start(Bench newBench, Fence... fences) throws IOException {
        bench = newBench;
        craft = bench.craft;
        companion = bench.join(builder.dataDir(folder).fences(FenceSet.compile(List.of(fences))));
    }

    /** At 20 m, this far north of home, flying north. */
    void cruiseFrom(double north, double metresPerSecond) {
        craft.cruise(20, 0, metresPerSecond);
        craft.body.north = north;
    }

    void run(double seconds) {
        bench.runUntil(seconds, () -> {
            furthestNorth = Math.max(furthestNorth, craft.body.north);
            return false;
        });
    }

    void repeat(int times, double everySeconds, Runnable action) {
        for (int i = 0; i < times; i++) {
            action.run();
            run(everySeconds);
        }
    }

    void appear(Fence... fences) {
        companion.onboard().replaceFences(FenceSet.compile(List.of(fences)));
    }

    /** Each pair of numbers is a waypoint's metres north and east. */
    void setMission(double... northEast) {
        List<Item> items = new ArrayList<>();
        if (craft.airframe != Airframe.PX4) {
            items.add(Item.waypoint(Bench.HOME, 0));
        }
        for (int i = 0; i < northEast.length; i += 2) {
            items.add(Item.waypoint(craft.at(northEast[i], northEast[i + 1]), 20));
        }
        craft.mission.items = items;
    }

    static Fence above(double floorMetres, Fence zone) {
        Shape shape = zone.volumes().get(0).shape();
        return zone.withVolumes(
                List.of(new Volume(shape, HeightLimit.aboveTakeOff(floorMetres), HeightLimit.NO_CEILING)));
    }
}
