package io.weilan.standin.autopilot;

import io.dronefleet.mavlink.ardupilotmega.EkfStatusReport;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.EstimatorStatus;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MissionCurrent;
import io.dronefleet.mavlink.common.PositionTargetGlobalInt;
import io.dronefleet.mavlink.common.PositionTargetLocalNed;
import io.dronefleet.mavlink.common.RcChannels;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.common.VfrHud;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.util.EnumValue;
import io.weilan.core.Position;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages in which the stand-in describes itself. */
final class Reports {
    static final int HOME_ALTITUDE_METRES = 50;

    private Reports() {}

    static Heartbeat heartbeat(StandInAutopilot craft) {
        MavState flying = craft.failsafe ? MavState.MAV_STATE_CRITICAL : MavState.MAV_STATE_ACTIVE;
        return Heartbeat.builder()
                .type(craft.airframe.type)
                .autopilot(craft.airframe.autopilot())
                .baseMode(EnumValue.create(craft.armed ? 129 : 1))
                .customMode(craft.mode)
                .systemStatus(craft.body.height > 0 ? flying : MavState.MAV_STATE_STANDBY)
                .mavlinkVersion(3)
                .build();
    }

    /** Null for a message that the stand-in has no source for. */
    static @Nullable Object of(int id, StandInAutopilot craft) {
        int estimate = craft.estimateGood ? 0x3F : 0x07;
        boolean glitching = craft.glitch.isFlagged(craft.bootMillis);
        return switch (id) {
            case 1 ->
                SysStatus.builder().voltageBattery(22_200).batteryRemaining(80).build();
            case 2 ->
                SystemTime.builder()
                        .timeUnixUsec(BigInteger.valueOf(craft.hasFix ? craft.utcMillis * 1000 : 0))
                        .timeBootMs(craft.bootMillis)
                        .build();
            case 24 -> gps(craft);
            case 30 -> Attitude.builder().timeBootMs(craft.bootMillis).build();
            case 33 -> position(craft);
            case 42 ->
                MissionCurrent.builder()
                        .seq(craft.navigator.currentItem)
                        .total(craft.mission.items.size())
                        .build();
            case 65 ->
                RcChannels.builder().chancount(8).chan7Raw(craft.switchMicros).build();
            case 85 -> askedVelocity(craft);
            case 87 -> target(craft);
            case 74 -> VfrHud.builder().airspeed((float) craft.body.speed()).build();
            case 193 ->
                EkfStatusReport.builder()
                        .flags(EnumValue.create(estimate | (glitching ? 0x8000 : 0)))
                        .build();
            case 230 ->
                EstimatorStatus.builder()
                        .timeUsec(BigInteger.ZERO)
                        .flags(EnumValue.create(estimate | (glitching ? 0x400 : 0)))
                        .build();
            case 242 -> craft.hasFix ? home(craft.home) : null;
            case 245 -> extendedState(craft);
            default -> null;
        };
    }

    private static GlobalPositionInt position(StandInAutopilot craft) {
        Body body = craft.body;
        double share = craft.glitch.estimateShare(craft.bootMillis);
        Position at = craft.at(body.north + share * craft.glitch.north, body.east + share * craft.glitch.east);
        return GlobalPositionInt.builder()
                .timeBootMs(craft.bootMillis)
                .lat(at.latE7())
                .lon(at.lonE7())
                .alt((int) ((HOME_ALTITUDE_METRES + body.height) * 1000))
                .relativeAlt((int) (body.height * 1000))
                .vx((int) Math.round(body.northSpeed * 100))
                .vy((int) Math.round(body.eastSpeed * 100))
                .vz((int) Math.round(-body.upSpeed * 100))
                .hdg(Math.floorMod((int) (Math.toDegrees(Math.atan2(body.eastSpeed, body.northSpeed)) * 100), 36_000))
                .build();
    }

    private static @Nullable PositionTargetLocalNed askedVelocity(StandInAutopilot craft) {
        PositionTargetLocalNed.Builder asked = PositionTargetLocalNed.builder();
        if (craft.airframe == Airframe.PX4) {
            return asked.vx((float) (craft.body.northSpeed + craft.navigator.lagMetresPerSecond))
                    .vy((float) craft.body.eastSpeed)
                    .build();
        }
        return craft.navigator.isStreamed()
                ? asked.vx((float) craft.streamedMetresPerSecond)
                        .typeMask(EnumValue.create(0xFDC7))
                        .build()
                : null;
    }

    private static @Nullable PositionTargetGlobalInt target(StandInAutopilot craft) {
        Position destination = craft.navigator.reportedTarget();
        return destination == null
                ? null
                : PositionTargetGlobalInt.builder()
                        .latInt(destination.latE7())
                        .lonInt(destination.lonE7())
                        .alt((float) (HOME_ALTITUDE_METRES + craft.navigator.wantedHeight))
                        .typeMask(EnumValue.create(0xFDF8))
                        .build();
    }

    private static GpsRawInt gps(StandInAutopilot craft) {
        Position at = craft.at(craft.body.north + craft.glitch.north, craft.body.east + craft.glitch.east);
        return GpsRawInt.builder()
                .timeUsec(BigInteger.ZERO)
                .fixType(EnumValue.create(craft.hasFix ? 3 : 1))
                .lat(at.latE7())
                .lon(at.lonE7())
                .alt((int) ((HOME_ALTITUDE_METRES + craft.body.height) * 1000))
                .satellitesVisible(14)
                .hAcc(800)
                .vAcc(1200)
                .build();
    }

    private static HomePosition home(Position home) {
        return HomePosition.builder()
                .latitude(home.latE7())
                .longitude(home.lonE7())
                .altitude(HOME_ALTITUDE_METRES * 1000)
                .q(List.of(1f, 0f, 0f, 0f))
                .timeUsec(BigInteger.ZERO)
                .build();
    }

    private static ExtendedSysState extendedState(StandInAutopilot craft) {
        int inAir = craft.mode == craft.airframe.land ? 4 : 2;
        return ExtendedSysState.builder()
                .vtolState(EnumValue.create(craft.airframe == Airframe.QUADPLANE ? (craft.hovering ? 3 : 4) : 0))
                .landedState(EnumValue.create(craft.body.height > 0 && craft.armed ? inAir : 1))
                .build();
    }
}
