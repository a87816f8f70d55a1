package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.weilan.fence.FenceSet;
import io.weilan.link.autopilot.port.Connection;
import io.weilan.link.autopilot.port.Port;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.Item;
import io.weilan.standin.autopilot.StandInAutopilot;
import io.weilan.testkit.Allocations;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A flight is taped from the stand-in once, and played to a companion again and again. */
class CompanionAllocationTest {
    private static final int STEP_MILLIS = 500;

    private final FakeClocks clocks = new FakeClocks();
    private final Tape tape = new Tape();
    private int confirmed;

    @Test
    void aRefusedTakeOffABreachAHoldALandingAndARebootAllocateNothing(@TempDir Path folder) throws IOException {
        List<byte[]> flight = tapeFlight();
        AutopilotListener counter = new AutopilotListener() {
            @Override
            public void onOutcome(Manoeuvre manoeuvre, Outcome outcome) {
                confirmed += outcome == Outcome.CONFIRMED ? 1 : 0;
            }
        };
        Onboard.Builder builder = Onboard.builder("UAS1")
                .dataDir(folder)
                .clocks(clocks)
                .fences(FenceSet.compile(List.of(Bench.zone("airport", 1000, 300))));
        try (Autopilot autopilot =
                        new Autopilot(Bench.ACTING, clocks, counter, Connection.start("tape", () -> tape, tape));
                Companion companion = Companion.start(autopilot, builder, new OnboardListener() {})) {
            long bytes = Allocations.bytesOver(1, () -> {
                confirmed = 0;
                for (int i = 0; i < flight.size(); i++) {
                    clocks.advanceMillis(STEP_MILLIS);
                    tape.next = flight.get(i);
                    boolean more = true;
                    while (more) {
                        more = companion.step();
                    }
                }
            });
            assertThat(confirmed).isEqualTo(2);
            assertThat(bytes).isZero();
        }
    }

    /** The stand-in must answer here, so only the companion's own steps are counted. */
    @Test
    void theMissionTheFenceCopyTheWayOutAndTheWayHomeAllocateNothing(@TempDir Path folder) throws IOException {
        long least = Long.MAX_VALUE;
        for (int flight = 0; flight < 4 && least > 0; flight++) {
            least = Math.min(least, bytesOverAClosedLoop(folder.resolve("flight " + flight)));
        }
        assertThat(least).isZero();
    }

    private long bytesOverAClosedLoop(Path folder) throws IOException {
        StandInAutopilot craft = new StandInAutopilot(Airframe.ARDUCOPTER, Bench.HOME, clocks.utcMillis());
        craft.mission.items = List.of(Item.waypoint(Bench.HOME, 0), Item.waypoint(craft.at(900, 0), 20));
        craft.cruise(20, 0, 10);
        craft.body.north = 600;
        AutopilotSettings settings =
                Bench.ACTING.withFenceCopy(true).withOverrideChannel(7).withHoldLimit(Duration.ofSeconds(10));
        Onboard.Builder builder = Onboard.builder("UAS1")
                .dataDir(folder)
                .clocks(clocks)
                .fences(FenceSet.compile(List.of(Bench.zone("airport", 1000, 300))));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        try (Autopilot autopilot = new Autopilot(
                        settings, clocks, AutopilotListener.NONE, Connection.start("tape", () -> tape, tape));
                Companion companion = Companion.start(autopilot, builder, new OnboardListener() {})) {
            for (int step = 0; step < 550; step++) {
                craft.switchMicros = step >= 150 && step < 170 ? 2000 : 1000;
                craft.mode = step == 160 ? craft.airframe.mission : craft.mode;
                craft.body.north += step == 175 ? 25 : 0;
                clocks.advanceMillis(100);
                tape.next = craft.advance(100);
                long before = threads.getCurrentThreadAllocatedBytes();
                boolean more = true;
                while (more) {
                    more = companion.step() || companion.isBusy();
                }
                bytes += threads.getCurrentThreadAllocatedBytes() - before;
                craft.receive(Arrays.copyOf(tape.written.array(), tape.written.position()));
                tape.written.clear();
            }
        }
        assertThat(craft.fence.writes).isPositive();
        assertThat(craft.mode).isEqualTo(craft.airframe.home);
        assertThat(craft.received(io.dronefleet.mavlink.common.CommandInt.class))
                .isNotEmpty();
        return bytes;
    }

    private static List<byte[]> tapeFlight() {
        StandInAutopilot craft = new StandInAutopilot(Airframe.PX4, Bench.HOME, FakeClocks.START_UTC_MILLIS);
        craft.stream(STEP_MILLIS, 1, 2, 24, 30, 33, 230, 242, 245);
        List<byte[]> flight = new ArrayList<>();
        for (int step = 0; step < 44; step++) {
            switch (step) {
                case 7 -> craft.askToArm(1);
                case 8 -> craft.cruise(12, 0, 20);
                case 11, 30 -> craft.mode = Airframe.PX4.land;
                case 14 -> craft.mode = Airframe.PX4.mission;
                case 18 -> craft.body.north = 720;
                case 21 -> craft.mode = Airframe.PX4.hold;
                default -> {}
            }
            flight.add(craft.advance(STEP_MILLIS));
        }
        return flight;
    }

    private static final class Tape implements Port {
        final ByteBuffer written = ByteBuffer.allocate(1 << 16);
        byte[] next;

        @Override
        public void read(ByteBuffer into) {
            if (next != null) {
                into.put(next);
                next = null;
            }
        }

        @Override
        public void write(ByteBuffer from) {
            (written.remaining() < from.remaining() ? written.clear() : written).put(from);
        }

        @Override
        public void close() {}
    }
}
