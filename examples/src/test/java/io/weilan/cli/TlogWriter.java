package io.weilan.cli;

import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsFixType;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.minimal.MavType;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.time.Instant;

/** Writes a ground station's log with an independent MAVLink library. */
final class TlogWriter {
    private static final long START_MILLIS =
            Instant.parse("2027-03-01T00:00:00Z").toEpochMilli();

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final MavlinkConnection mavlink = MavlinkConnection.create(InputStream.nullInputStream(), bytes);

    void heartbeat(int second, int systemId) throws IOException {
        write(
                second,
                systemId,
                Heartbeat.builder()
                        .type(MavType.MAV_TYPE_QUADROTOR)
                        .autopilot(MavAutopilot.MAV_AUTOPILOT_ARDUPILOTMEGA)
                        .systemStatus(MavState.MAV_STATE_ACTIVE)
                        .mavlinkVersion(3)
                        .build());
    }

    /** One second of a copter at 50 m. */
    void report(int second, int systemId, boolean hasFix, double lat, double lon, int eastMetresPerSecond)
            throws IOException {
        heartbeat(second, systemId);
        write(
                second,
                systemId,
                GpsRawInt.builder()
                        .timeUsec(BigInteger.ZERO)
                        .fixType(hasFix ? GpsFixType.GPS_FIX_TYPE_3D_FIX : GpsFixType.GPS_FIX_TYPE_NO_FIX)
                        .build());
        write(
                second,
                systemId,
                GlobalPositionInt.builder()
                        .timeBootMs(1000L * second)
                        .lat((int) Math.round(lat * 1e7))
                        .lon((int) Math.round(lon * 1e7))
                        .alt(80_000)
                        .relativeAlt(50_000)
                        .vy(100 * eastMetresPerSecond)
                        .build());
    }

    byte[] toByteArray() {
        return bytes.toByteArray();
    }

    private void write(int second, int systemId, Object message) throws IOException {
        new DataOutputStream(bytes).writeLong(1000 * (START_MILLIS + 1000L * second));
        mavlink.send2(systemId, 1, message);
    }
}
