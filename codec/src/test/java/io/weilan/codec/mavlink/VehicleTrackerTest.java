package io.weilan.codec.mavlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dronefleet.mavlink.ardupilotmega.EkfStatusReport;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.EstimatorStatus;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.common.TerrainReport;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.util.EnumValue;
import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.core.Telemetry;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VehicleTrackerTest {
    private static final int ARDUPILOT = 3;
    private static final int PX4 = 12;
    private static final int QUADROTOR = 2;
    private static final int LAT_E7 = -353_632_610;
    private static final int LON_E7 = 1_491_652_300;

    private final VehicleTracker tracker = new VehicleTracker();
    private long nowNanos = Long.MAX_VALUE - 1_000_000_000L;

    @Test
    void turnsSignsAndUnitsIntoOurs() {
        hear(
                heartbeat(ARDUPILOT, QUADROTOR, 3),
                fix(3).eph(121).hAcc(1500).vAcc(0).alt(601_000).build());
        hear(position().vx(300).vy(-400).vz(150).hdg(27_050).build());
        hear(Attitude.builder().roll(0.5f).pitch(-0.25f).build());
        hear(SysStatus.builder().voltageBattery(44_400).batteryRemaining(-1).build());
        AircraftState state = state();
        assertThat(List.of(state.latE7(), state.lonE7())).containsExactly(LAT_E7, LON_E7);
        assertThat(List.of(state.heightMetres(), state.altitudeMetres())).containsExactly(20.0, 604.0);
        assertThat(List.of(state.northMetresPerSecond(), state.eastMetresPerSecond(), state.upMetresPerSecond()))
                .containsExactly(3.0, -4.0, -1.5);
        assertThat(state.horizontalAccuracyMetres()).isEqualTo(1.5);
        assertThat(state.verticalAccuracyMetres()).isNaN();
        Telemetry telemetry = state.telemetry();
        assertThat(telemetry.headingDegrees()).isEqualTo(270.5);
        assertThat(telemetry.rollDegrees()).isCloseTo(28.648, within(0.001));
        assertThat(telemetry.pitchDegrees()).isCloseTo(-14.324, within(0.001));
        assertThat(telemetry.gnssHeightMetres()).isEqualTo(601);
        assertThat(telemetry.batteryVolts()).isEqualTo(44.4);
        assertThat(telemetry.batteryPercent()).isNaN();
        assertThat(List.of(telemetry.armed(), telemetry.airborne())).containsOnly(Flag.YES);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 2, 3, MISSION",
        "3, 2, 17, HOLD",
        "3, 2, 5, MANUAL",
        "3, 13, 6, RETURN",
        "3, 2, 9, LAND",
        "3, 1, 10, MISSION",
        "3, 1, 12, HOLD",
        "3, 1, 11, RETURN",
        "3, 20, 20, LAND",
        "3, 1, 6, MANUAL",
        "12, 2, 0x04040000, MISSION",
        "12, 2, 0x03040000, HOLD",
        "12, 1, 0x05040000, RETURN",
        "12, 2, 0x06040000, LAND",
        "12, 2, 0x00060000, OFFBOARD",
        "3, 10, 6, UNKNOWN"
    })
    void namesTheModeByFirmware(int autopilot, int type, long customMode, FlightMode expected) {
        hear(heartbeat(autopilot, type, customMode));
        assertThat(state().telemetry().mode()).isEqualTo(expected);
    }

    @Test
    void noFixZeroZeroAndSilenceAreNoPosition() {
        hear(heartbeat(ARDUPILOT, QUADROTOR, 3), fix(2).build(), position().build());
        assertThat(state().hasPosition()).isFalse();
        assertThat(state().telemetry().faultCode()).isEqualTo("NO_FIX");
        hear(fix(3).build(), position().lat(312).lon(-77).build());
        assertThat(state().hasPosition()).isFalse();
        hear(position().build());
        nowNanos += 3_000_000_000L;
        assertThat(state().hasPosition()).isTrue();
        assertThat(state().positionAgeMillis()).isEqualTo(3000);
        nowNanos++;
        assertThat(state().hasPosition()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"3, 16, true", "3, 1040, true", "3, 32784, true", "3, 15, false", "12, 16, true", "12, 1024, false"})
    void believesAPositionOnlyWhileTheEstimatorDoes(int autopilot, int flags, boolean believed) {
        Object report = autopilot == PX4
                ? EstimatorStatus.builder()
                        .timeUsec(BigInteger.ZERO)
                        .flags(EnumValue.create(flags))
                        .build()
                : EkfStatusReport.builder().flags(EnumValue.create(flags)).build();
        hear(
                heartbeat(autopilot, QUADROTOR, 0),
                fix(3).build(),
                report,
                position().build());
        assertThat(state().hasPosition()).isEqualTo(believed);
    }

    @Test
    void aGlitchKeepsThePositionAndWidensItsErrorByTheJump() {
        Object glitch =
                EkfStatusReport.builder().flags(EnumValue.create(32_784)).build();
        GpsRawInt.Builder receiver = fix(3).hAcc(500).lon(LON_E7);
        hear(
                heartbeat(ARDUPILOT, QUADROTOR, 3),
                receiver.lat(LAT_E7).build(),
                position().build());
        assertThat(state().horizontalAccuracyMetres()).isEqualTo(0.5);
        hear(glitch, receiver.lat(LAT_E7 + 2700).build());
        assertThat(state().horizontalAccuracyMetres()).isCloseTo(30, within(0.2));

        // The estimator gives in and jumps too, which does not make the position right.
        hear(position().lat(LAT_E7 + 2700).build(), receiver.build(), glitch);
        assertThat(state().hasPosition()).isTrue();
        assertThat(state().horizontalAccuracyMetres()).isCloseTo(30, within(0.2));
        Object good = EkfStatusReport.builder().flags(EnumValue.create(16)).build();
        nowNanos += 600_000_000_000L;
        hear(good, receiver.build(), position().lat(LAT_E7 + 2700).build());
        assertThat(state().horizontalAccuracyMetres()).isCloseTo(30, within(0.2));

        // A jump back cancels it.
        hear(glitch, receiver.lat(LAT_E7).build(), position().build(), good);
        assertThat(state().horizontalAccuracyMetres()).isEqualTo(0.5);
    }

    /** Each step is a text, a pause, or a heartbeat of AUTO (3) or RTL (6), with "!" for the critical state. */
    @ParameterizedTest
    @CsvSource({
        "3|6!, true",
        "6!, true",
        "3!|Battery Failsafe|wait|6!, false",
        "3!|wait|Battery Failsafe|6!, true",
        "3!|wait|6!|Battery Failsafe, true",
        "3!|wait|Radio Failsafe Cleared|6!, false",
        "6|wait|Battery Failsafe|6!, false",
        "6|wait|Radio Failsafe|6!, true",
        "3|6!|wait|3!|6!, false",
        "3|6!|6, false"
    })
    void tellsAFailsafesReturnFromThePilots(String steps, boolean byFailsafe) {
        for (String step : steps.split("\\|", -1)) {
            if (step.equals("wait")) {
                nowNanos += 2_000_000_000L;
            } else if (step.length() > 2) {
                hear(Statustext.builder().text(step).build());
            } else {
                hear(Heartbeat.builder()
                        .autopilot(EnumValue.create(ARDUPILOT))
                        .type(EnumValue.create(QUADROTOR))
                        .systemStatus(step.endsWith("!") ? MavState.MAV_STATE_CRITICAL : MavState.MAV_STATE_ACTIVE)
                        .customMode(step.charAt(0) - '0')
                        .build());
            }
        }
        assertThat(tracker.status().isReturningForFailsafe()).isEqualTo(byFailsafe);
    }

    @Test
    void anEstimateThatIsOnlyExpectedWillDoOnTheGroundButNotInTheAir() {
        Object expected = EkfStatusReport.builder().flags(EnumValue.create(933)).build();
        Heartbeat disarmed = Heartbeat.builder()
                .autopilot(EnumValue.create(ARDUPILOT))
                .type(EnumValue.create(QUADROTOR))
                .build();
        hear(disarmed, fix(3).build(), expected, position().build());
        assertThat(state().hasPosition()).isTrue();
        hear(heartbeat(ARDUPILOT, QUADROTOR, 3), expected, position().build());
        assertThat(state().hasPosition()).isFalse();
    }

    @Test
    void doesNotTakePx4sAltitudeForAHeightBeforeItHasAHome() {
        hear(
                heartbeat(PX4, QUADROTOR, 0),
                fix(3).build(),
                position().relativeAlt(604_000).build());
        assertThat(state().heightMetres()).isNaN();
        hear(home(), position().build());
        assertThat(state().heightMetres()).isEqualTo(20);
    }

    @Test
    void ignoresGroundStationsOtherVehiclesAndOtherComponents() {
        tracker.accept(Peer.frame(Peer.write(255, 190, heartbeat(8, 6, 0))), nowNanos);
        hear(heartbeat(ARDUPILOT, QUADROTOR, 3), fix(3).build());
        tracker.accept(Peer.frame(Peer.write(2, 1, heartbeat(PX4, 1, 0))), nowNanos);
        assertThat(tracker.accept(Peer.frame(Peer.write(2, 1, position().build())), nowNanos))
                .isFalse();
        assertThat(tracker.accept(Peer.frame(Peer.write(1, 154, position().build())), nowNanos))
                .isFalse();
        assertThat(state().hasPosition()).isFalse();
        assertThat(tracker.status().firmware()).isEqualTo(Firmware.ARDUCOPTER);
    }

    @Test
    void carriesUtcForwardAndIgnoresAnUnsetClock() {
        hear(heartbeat(ARDUPILOT, QUADROTOR, 3), time(0));
        assertThat(state().hasTime()).isFalse();
        hear(time(1_803_859_200_000L));
        nowNanos += 1_500_000_000L;
        hear(time(1_803_859_201_400L));
        assertThat(state().utcMillis()).isEqualTo(1_803_859_201_500L);
    }

    @Test
    void aRebootForgetsTheHomeAndTheFixButAWrappedCountIsNoReboot() {
        hear(heartbeat(ARDUPILOT, QUADROTOR, 3), fix(3).build(), home());
        hear(
                position().timeBootMs(0xFFFF_FFF0L).build(),
                position().timeBootMs(90_000).build());
        assertThat(tracker.hasHome()).isTrue();
        hear(position().timeBootMs(4000).build());
        assertThat(tracker.reboots()).isEqualTo(1);
        assertThat(tracker.hasHome()).isFalse();
        assertThat(state().hasPosition()).isFalse();
    }

    @Test
    void followsTheHeightAboveGroundBetweenReports() {
        hear(heartbeat(ARDUPILOT, QUADROTOR, 3), fix(3).build(), position().build());
        hear(TerrainReport.builder()
                .lat(LAT_E7)
                .lon(LON_E7)
                .spacing(100)
                .currentHeight(35)
                .build());
        hear(TerrainReport.builder()
                .lat(0)
                .lon(LON_E7)
                .spacing(100)
                .currentHeight(999)
                .build());
        hear(position().alt(606_000).build());
        assertThat(state().aboveGroundMetres()).isEqualTo(37);
    }

    @Test
    void findsTheTurnRateThroughNorth() {
        hear(heartbeat(ARDUPILOT, 1, 12), fix(3).build());
        for (int step = 0; step < 40; step++) {
            double course = Math.toRadians(320 + 1.2 * step);
            hear(position()
                    .timeBootMs(100L * step)
                    .vx((int) (2000 * Math.cos(course)))
                    .vy((int) (2000 * Math.sin(course)))
                    .build());
        }
        assertThat(state().turnRateDegreesPerSecond()).isCloseTo(12, within(0.2));
    }

    static Heartbeat heartbeat(int autopilot, int type, long customMode) {
        return Heartbeat.builder()
                .autopilot(EnumValue.create(autopilot))
                .type(EnumValue.create(type))
                .baseMode(EnumValue.create(129))
                .systemStatus(MavState.MAV_STATE_ACTIVE)
                .customMode(customMode)
                .build();
    }

    private static GpsRawInt.Builder fix(int type) {
        return GpsRawInt.builder().timeUsec(BigInteger.ZERO).fixType(EnumValue.create(type));
    }

    private static GlobalPositionInt.Builder position() {
        return GlobalPositionInt.builder().lat(LAT_E7).lon(LON_E7).alt(604_000).relativeAlt(20_000);
    }

    private static HomePosition home() {
        return HomePosition.builder().latitude(LAT_E7).longitude(LON_E7).build();
    }

    private static SystemTime time(long utcMillis) {
        return SystemTime.builder()
                .timeUnixUsec(BigInteger.valueOf(utcMillis * 1000))
                .build();
    }

    private void hear(Object... messages) {
        for (Object message : messages) {
            tracker.accept(Peer.frame(Peer.write(message)), nowNanos);
        }
    }

    private AircraftState state() {
        return tracker.state(nowNanos, AircraftState.NO_TIME);
    }
}
