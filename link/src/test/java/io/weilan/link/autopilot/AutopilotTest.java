package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavResult;
import io.dronefleet.mavlink.common.MavSeverity;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavType;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.FlightMode;
import io.weilan.link.autopilot.port.Address;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.autopilot.Airframe;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutopilotTest {
    @ParameterizedTest
    @EnumSource
    void asksForItsStreamsAndFillsTheState(Airframe airframe) {
        try (Bench bench = Bench.cruising(airframe, Bench.WATCHING)) {
            AircraftState state = bench.autopilot.state();
            assertThat(state.hasPosition()).isTrue();
            assertThat(state.latE7()).isEqualTo(bench.craft.position().latE7());
            assertThat(state.heightMetres()).isEqualTo(60);
            assertThat(state.northMetresPerSecond()).isEqualTo(20);
            assertThat(state.telemetry().mode()).isEqualTo(FlightMode.MISSION);
            assertThat(state.telemetry().batteryVolts()).isEqualTo(22.2);
            assertThat(bench.autopilot.vehicle().homeLatE7()).isEqualTo(Bench.HOME.latE7());
        }
    }

    @Test
    void takesUtcFromTheAutopilot() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.WATCHING)) {
            long trueUtcMillis = bench.clocks.utcMillis();
            bench.clocks.jumpUtcTo(AircraftState.NO_TIME);
            bench.run(3);
            assertThat(bench.autopilot.state().utcMillis()).isCloseTo(trueUtcMillis + 3000, within(100L));
        }
    }

    @Test
    void beatsOnceASecondAsTheCompanionOfTheFollowedVehicle() {
        try (Bench bench = new Bench(Airframe.PX4, Bench.WATCHING)) {
            bench.craft.systemId = 7;
            bench.run(5);
            assertThat(bench.craft.received(Heartbeat.class)).hasSize(5).allSatisfy(beat -> {
                assertThat(beat.type().entry()).isEqualTo(MavType.MAV_TYPE_ONBOARD_CONTROLLER);
                assertThat(beat.autopilot().entry()).isEqualTo(MavAutopilot.MAV_AUTOPILOT_INVALID);
            });
            assertThat(bench.craft.received()).allSatisfy(message -> {
                assertThat(message.getOriginSystemId()).isEqualTo(7);
                assertThat(message.getOriginComponentId()).isEqualTo(191);
            });
            assertThat(bench.events).containsExactly("heard PX4 7");
        }
    }

    @Test
    void asksAgainOnlyWhenTheRateDrops() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.WATCHING)) {
            bench.run(10);
            assertThat(bench.craft.received(CommandLong.class))
                    .filteredOn(request -> request.param1() == 33)
                    .singleElement()
                    .satisfies(request -> assertThat(request.param2()).isEqualTo(100_000));
            bench.craft.forgetStreams();
            assertThat(bench.runUntil(4, () -> !bench.autopilot.state().hasPosition()))
                    .isTrue();
            assertThat(bench.runUntil(6, () -> bench.autopilot.state().hasPosition()))
                    .isTrue();
        }
    }

    @Test
    void survivesARebootOfTheAutopilot() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.WATCHING)) {
            bench.run(8);
            bench.unplugged = true;
            bench.run(6);
            assertThat(bench.autopilot.state().hasPosition()).isFalse();
            bench.craft.reboot();
            bench.unplugged = false;
            bench.run(2);
            assertThat(bench.autopilot.state().hasPosition()).isTrue();
            assertThat(bench.events).containsExactly("heard ARDUCOPTER 1", "silent", "heard ARDUCOPTER 1", "reboot");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ARDUCOPTER", "PX4"})
    void hasNoPositionWithoutAFixOrWithAFailedEstimate(Airframe airframe) {
        try (Bench bench = Bench.cruising(airframe, Bench.WATCHING)) {
            bench.craft.hasFix = false;
            bench.run(0.5);
            assertThat(bench.autopilot.state().hasPosition()).isFalse();
            bench.craft.hasFix = true;
            bench.run(0.5);
            assertThat(bench.autopilot.state().hasPosition()).isTrue();
            bench.craft.estimateGood = false;
            bench.run(0.6);
            assertThat(bench.autopilot.state().hasPosition()).isFalse();
        }
    }

    @Test
    void speaksVersion1ToAnOldArduPilot() {
        try (Bench bench = new Bench(Airframe.ARDUPLANE, Bench.ACTING)) {
            bench.craft.beOld();
            bench.craft.cruise(60, 0, 20);
            assertThat(bench.runUntil(6, () -> bench.autopilot.state().hasPosition()))
                    .isTrue();
            assertThat(bench.command(Manoeuvre.RETURN)).isEqualTo(Outcome.CONFIRMED);
        }
    }

    @Test
    void withAKeyHearsOnlyAnAutopilotThatHasIt() {
        byte[] key = new byte[32];
        Arrays.fill(key, (byte) 7);
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.ACTING.withSigningKey(key))) {
            assertThat(bench.events).isEmpty();
            assertThat(bench.autopilot.framesRefused()).isPositive();
            bench.craft.signWith(key);
            bench.run(3);
            assertThat(bench.command(Manoeuvre.HOLD)).isEqualTo(Outcome.CONFIRMED);
        }
    }

    @Test
    void takesTheKeysOfASettingsFileAndNeverShowsTheSigningKey() {
        OnboardSettings file = OnboardSettings.DEFAULT.with(Settings.AUTOPILOT_ACT, true);
        assertThat(Bench.WATCHING.with(file.with(Settings.AUTOPILOT_SIGNING_KEY, "aB".repeat(32))))
                .hasToString("udp:127.0.0.1:14551, acting, signed");
        assertThatThrownBy(() -> Bench.WATCHING.with(file.with(Settings.AUTOPILOT_SIGNING_KEY, "passphrase")))
                .hasMessage("autopilot.signing-key must be 64 hexadecimal digits");
    }

    @Test
    void findsTheLastFramesBehindAFalseStart() {
        try (Bench bench = new Bench(Airframe.ARDUCOPTER, Bench.WATCHING)) {
            bench.unplugged = true;
            bench.inject(new byte[] {(byte) 0xFD, (byte) 200, 0});
            bench.inject(bench.craft.advance(1));
            bench.run(1);
            assertThat(bench.events).containsExactly("heard ARDUCOPTER 1");
        }
    }

    @Test
    void tellsThePilotInFiftyAsciiCharacters() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.WATCHING)) {
            bench.autopilot.tellPilot(Severity.CRITICAL, "禁飞" + "x".repeat(60));
            bench.autopilot.tellPilot(Severity.INFO, "short");
            bench.run(0.1);
            assertThat(bench.texts()).containsExactly("??" + "x".repeat(48), "short");
            assertThat(bench.craft.received(Statustext.class).get(0).severity().entry())
                    .isEqualTo(MavSeverity.MAV_SEVERITY_CRITICAL);
        }
    }

    @Test
    void answersOnlyTheArmRequestsThatAreMeantForIt() {
        try (Bench bench = new Bench(Airframe.PX4, Bench.WATCHING)) {
            bench.run(1);
            bench.craft.askToArm(10);
            bench.run(0.1);
            assertThat(bench.autopilot.asksToArm()).isFalse();
            bench.craft.askToArm(1);
            bench.run(0.1);
            assertThat(bench.autopilot.asksToArm()).isTrue();
            bench.autopilot.answerArming(true, false);
            assertThat(bench.autopilot.asksToArm()).isFalse();
            assertThat(bench.craft.received(CommandAck.class)).singleElement().satisfies(answer -> {
                assertThat(answer.command().value()).isEqualTo(3001);
                assertThat(answer.result().entry()).isEqualTo(MavResult.MAV_RESULT_ACCEPTED);
                assertThat(answer.resultParam2()).isEqualTo(10);
                assertThat(answer.targetSystem()).isEqualTo(1);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "udp:127.0.0.1:14550, udp:127.0.0.1:14550",
        "UDPIN://localhost:1, udp:localhost:1",
        "udpout:[::1]:14580, udpout:[::1]:14580",
        "tcp://127.0.0.1:5760, tcp:127.0.0.1:5760",
        "serial:///dev/ttyAMA0:921600, serial:/dev/ttyAMA0:921600",
        "serial:/dev/serial/by-path/usb-0:1:1.0:57600, serial:/dev/serial/by-path/usb-0:1:1.0:57600"
    })
    void readsAddresses(String text, String canonical) {
        assertThat(Address.parse(text)).hasToString(canonical);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "udp:14550", "udp:host:0", "tcp:host:65536", "serial:/dev/ttyS0", "http://host:80"})
    void refusesBadAddresses(String text) {
        assertThatThrownBy(() -> AutopilotSettings.at(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("an autopilot's");
    }
}
