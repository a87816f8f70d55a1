package io.weilan.link.autopilot.simulator;

import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.MavlinkDialect;
import io.dronefleet.mavlink.ardupilotmega.ArdupilotmegaDialect;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.common.Timesync;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.serialization.payload.reflection.ReflectionPayloadDeserializer;
import io.dronefleet.mavlink.util.EnumValue;
import io.weilan.core.Wgs84;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.PortUnreachableException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The pilot's link to a simulator, through the independent library. It also brings the true position and the time. */
final class GroundStation {
    private static final MavlinkDialect DIALECT = new ArdupilotmegaDialect();
    private static final int ATTITUDE = 30;
    private static final int SIM_STATE = 108;
    private static final int HIL_STATE_QUATERNION = 115;
    /** The library is slow, so it reads only these: heartbeat, parameters, missions, answers, time and texts. */
    private static final Set<Integer> DECODED = Set.of(0, 22, 40, 42, 44, 47, 51, 73, 77, 111, 253);

    private static final long SLOW_MESSAGES_MILLIS = 500;

    final List<String> texts = new ArrayList<>();
    final List<Object> inbox = new ArrayList<>();

    /** Since the simulator was first heard. */
    long millis;

    long mode = -1;
    boolean armed;
    /** The truth, in metres from home. */
    double north;

    double east;
    double height;
    double speed;
    double yawRadians;
    /** In the simulator's time: the longest that a message took from this test to the autopilot. */
    long worstDelayMillis;

    private final Simulator simulator;
    private final ByteBuffer arrived = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final MavlinkConnection writer = MavlinkConnection.create(InputStream.nullInputStream(), written);
    private boolean hasTruth;
    private int bootStamp;
    private long greetedMillis;

    GroundStation(Simulator simulator) {
        this.simulator = simulator;
    }

    /** Reads what has come, and returns whether anything had. */
    boolean receive() {
        try {
            if (simulator.stationLink.read(arrived) <= 0) {
                return false;
            }
        } catch (PortUnreachableException starting) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        arrived.flip();
        while (takeFrame()) {
            if (millis - greetedMillis >= SLOW_MESSAGES_MILLIS) {
                greet();
            }
        }
        arrived.compact();
        return true;
    }

    void send(Object message) {
        try {
            writer.send2(255, 190, message);
            simulator.stationLink.write(ByteBuffer.wrap(written.toByteArray()));
        } catch (PortUnreachableException starting) {
            // PX4 does not listen yet. Whatever matters is sent until it shows.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            written.reset();
        }
    }

    void command(int id, double... params) {
        double[] all = Arrays.copyOf(params, 7);
        send(CommandLong.builder()
                .targetSystem(1)
                .targetComponent(1)
                .command(EnumValue.<MavCmd>create(id))
                .param1((float) all[0])
                .param2((float) all[1])
                .param3((float) all[2])
                .param4((float) all[3])
                .param5((float) all[4])
                .param6((float) all[5])
                .param7((float) all[6])
                .build());
    }

    private void greet() {
        greetedMillis = millis;
        send(Heartbeat.builder()
                .type(MavType.MAV_TYPE_GCS)
                .autopilot(MavAutopilot.MAV_AUTOPILOT_INVALID)
                .build());
        send(Timesync.builder().ts1(millis * 1_000_000).build());
        if (!hasTruth || millis < 10_000) {
            command(511, ATTITUDE, 25_000);
            command(
                    511,
                    simulator.vehicle == Simulator.Vehicle.PX4 ? HIL_STATE_QUATERNION : SIM_STATE,
                    simulator.vehicle == Simulator.Vehicle.COPTER ? 10_000 : 25_000);
        }
        if (simulator.vehicle == Simulator.Vehicle.PX4 && millis < 3000) {
            // Fast streams that nobody reads only cost time.
            IntStream.of(31, 32, 33, 36, 65, 83, 85).forEach(id -> command(511, id, -1));
        }
    }

    private boolean takeFrame() {
        int at = arrived.position();
        if (arrived.remaining() < 12) {
            return false;
        }
        int start = arrived.get(at) & 0xFF;
        if (start != 0xFD && start != 0xFE) {
            arrived.get();
            return true;
        }
        boolean version2 = start == 0xFD;
        int header = version2 ? 10 : 6;
        int length = arrived.get(at + 1) & 0xFF;
        int total = header + length + 2 + (version2 && (arrived.get(at + 2) & 1) != 0 ? 13 : 0);
        if (arrived.remaining() < total) {
            return false;
        }
        byte[] payload = new byte[255];
        arrived.get(at + header, payload, 0, length).position(at + total);
        int id = version2 ? arrived.getInt(at + 7) & 0xFF_FFFF : arrived.get(at + 5) & 0xFF;
        take(id, arrived.get(at + (version2 ? 6 : 4)) == 1, payload);
        return true;
    }

    private void take(int id, boolean fromAutopilot, byte[] payload) {
        ByteBuffer fields = ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN);
        if (id == ATTITUDE) {
            yawRadians = fields.getFloat(12);
            // PX4 starts its count at any number.
            bootStamp = millis == 0 ? fields.getInt(0) - 1 : bootStamp;
            millis = Integer.toUnsignedLong(fields.getInt(0) - bootStamp);
        } else if (id == SIM_STATE) {
            locate(fields.getInt(84), fields.getInt(88), fields.getFloat(60));
            speed = Math.hypot(fields.getFloat(72), fields.getFloat(76));
        } else if (id == HIL_STATE_QUATERNION) {
            locate(fields.getInt(36), fields.getInt(40), fields.getInt(44) / 1e3);
            speed = Math.hypot(fields.getShort(48), fields.getShort(50)) / 100;
        } else if (DECODED.contains(id)) {
            Class<?> type = DIALECT.resolve(id);
            Object message = new ReflectionPayloadDeserializer().deserialize(payload, type);
            if (message instanceof Statustext line) {
                texts.add(line.text());
                trace(line.text());
            } else if (message instanceof Heartbeat beat) {
                takeHeartbeat(beat, fromAutopilot);
            } else if (message instanceof Timesync echo && echo.tc1() != 0) {
                worstDelayMillis =
                        Math.max(worstDelayMillis, (int) (echo.tc1() / 1_000_000) - bootStamp - echo.ts1() / 1_000_000);
            } else {
                inbox.add(message);
            }
        }
    }

    private void takeHeartbeat(Heartbeat beat, boolean fromAutopilot) {
        if (fromAutopilot) {
            if (beat.customMode() != mode) {
                trace("mode " + Long.toHexString(beat.customMode()));
            }
            mode = beat.customMode();
            armed = (beat.baseMode().value() & 128) != 0;
        }
        if (millis == 0) {
            greet();
        }
    }

    private void locate(int latE7, int lonE7, double altitudeMetres) {
        hasTruth = latE7 != 0;
        if (hasTruth) {
            north = (latE7 - Simulator.HOME.latE7()) / Wgs84.E7 * Wgs84.metresPerDegreeOfLatitude(30);
            east = (lonE7 - Simulator.HOME.lonE7()) / Wgs84.E7 * Wgs84.metresPerDegreeOfLongitude(30);
            height = altitudeMetres - Simulator.HOME_ALTITUDE_METRES;
        }
    }

    void trace(String event) {
        if (System.getenv("WEILAN_TRACE") != null) {
            System.out.printf(
                    "%7.2f s  N %6.1f E %6.1f H %5.1f  %4.1f m/s  %s%n",
                    millis / 1e3, north, east, height, speed, event);
        }
    }
}
