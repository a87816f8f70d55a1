package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.StandInAutopilot;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of address, over the real thing, through a reboot that takes the other end away. */
class PortsTest {
    private final FakeClocks clocks = new FakeClocks();
    private final StandInAutopilot craft =
            new StandInAutopilot(Airframe.ARDUCOPTER, Bench.HOME, FakeClocks.START_UTC_MILLIS);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"udp", "udpout", "tcp"})
    void fliesOverTheNetwork(String scheme) throws IOException {
        fliesThroughAReboot(FarEnd.at(scheme, folder));
    }

    @Test
    @Tag("pty")
    void fliesOverAPseudoTerminal() throws IOException {
        fliesThroughAReboot(FarEnd.at("serial", folder));
    }

    @Test
    void saysWhenThePortIsTaken() throws IOException {
        AutopilotSettings settings = AutopilotSettings.at(FarEnd.at("udp", folder).address);
        try (Autopilot first = Autopilot.open(settings)) {
            assertThat(first.poll()).isFalse();
            assertThatThrownBy(() -> Autopilot.open(settings)).hasMessageStartingWith("cannot listen on udp:127.0.0.1");
        }
        Autopilot.open(settings).close();
    }

    private void fliesThroughAReboot(FarEnd end) throws IOException {
        AutopilotSettings settings = AutopilotSettings.at(end.address).withActing(true);
        try (end;
                Autopilot autopilot = Autopilot.open(settings, clocks, AutopilotListener.NONE)) {
            craft.cruise(60, 0, 20);
            for (int boot = 0; boot < 2; boot++) {
                end.plugIn();
                await(end, autopilot, () -> autopilot.state().hasPosition());
                List<Outcome> outcomes = new ArrayList<>();
                Manoeuvre manoeuvre = boot == 0 ? Manoeuvre.HOLD : Manoeuvre.RETURN;
                await(end, autopilot, () -> {
                    // On a busy machine the fake clock can outrun the wire.
                    if (!autopilot.commander.isBusy() || craft.mode != wanted(manoeuvre)) {
                        autopilot.command(manoeuvre, outcomes::add);
                    }
                    return outcomes.contains(Outcome.CONFIRMED);
                });
                assertThat(craft.mode).isEqualTo(wanted(manoeuvre));
                end.close();
                await(end, autopilot, () -> !autopilot.vehicle().status().isAlive());
                craft.reboot();
            }
        }
    }

    private static long wanted(Manoeuvre manoeuvre) {
        return manoeuvre == Manoeuvre.HOLD ? Airframe.ARDUCOPTER.hold : Airframe.ARDUCOPTER.home;
    }

    private void await(FarEnd end, Autopilot autopilot, BooleanSupplier done) throws IOException {
        long startNanos = System.nanoTime();
        while (!done.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - startNanos)).isLessThan(Duration.ofSeconds(60));
            clocks.advanceMillis(Bench.STEP_MILLIS);
            craft.receive(end.read());
            end.write(craft.advance(Bench.STEP_MILLIS));
            boolean more = true;
            while (more) {
                more = autopilot.poll();
            }
            LockSupport.parkNanos(2_000_000);
        }
    }
}
