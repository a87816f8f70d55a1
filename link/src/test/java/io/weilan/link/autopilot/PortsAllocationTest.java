package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.StandInAutopilot;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stand-in allocates freely on this thread, so only the bytes inside our calls are counted. */
class PortsAllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int STEP_MILLIS = 200;

    private final FakeClocks clocks = new FakeClocks();
    private final StandInAutopilot craft =
            new StandInAutopilot(Airframe.ARDUCOPTER, Bench.HOME, FakeClocks.START_UTC_MILLIS);
    private int confirmed;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"udp", "udpout", "tcp"})
    void readingCommandingAndTellingAllocateNothing(String scheme) throws IOException {
        assertAllocatesNothing(FarEnd.at(scheme, folder));
    }

    @Test
    @Tag("pty")
    void norOverASerialDevice() throws IOException {
        assertAllocatesNothing(FarEnd.at("serial", folder));
    }

    private void assertAllocatesNothing(FarEnd end) throws IOException {
        end.plugIn();
        craft.cruise(60, 0, 20);
        AutopilotSettings settings = AutopilotSettings.at(end.address).withActing(true);
        try (end;
                Autopilot autopilot = Autopilot.open(settings, clocks, AutopilotListener.NONE)) {
            long startNanos = System.nanoTime();
            long least = Long.MAX_VALUE;
            // A window counts if positions came and a command went through; the first ones connect and load classes.
            for (int windows = 0; least > 0 && windows < 6; ) {
                assertThat(Duration.ofNanos(System.nanoTime() - startNanos)).isLessThan(Duration.ofMinutes(2));
                long fixes = autopilot.state().fixCount();
                confirmed = 0;
                long bytes = bytesOverWindow(end, autopilot);
                if (confirmed > 0 && autopilot.state().fixCount() > fixes) {
                    least = Math.min(least, bytes);
                    windows++;
                }
            }
            assertThat(least).isZero();
        }
    }

    private long bytesOverWindow(FarEnd end, Autopilot autopilot) throws IOException {
        Consumer<Outcome> count = outcome -> confirmed += outcome == Outcome.CONFIRMED ? 1 : 0;
        long bytes = 0;
        for (int step = 0; step < 25; step++) {
            clocks.advanceMillis(STEP_MILLIS);
            craft.receive(end.read());
            end.write(craft.advance(STEP_MILLIS));
            LockSupport.parkNanos(2_000_000);
            long before = THREADS.getCurrentThreadAllocatedBytes();
            boolean more = true;
            while (more) {
                more = autopilot.poll();
            }
            if (step == 0) {
                autopilot.command(Manoeuvre.HOLD, count);
                autopilot.tellPilot(Severity.WARNING, "holding");
            }
            bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
        }
        return bytes;
    }
}
