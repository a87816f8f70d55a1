package io.weilan.link.autopilot.simulator;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.weilan.core.Position;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardSocketOptions;
import java.nio.channels.ByteChannel;
import java.nio.channels.DatagramChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A real autopilot's simulator as a child process, with one port for a ground station and one for Weilan. */
final class Simulator implements Closeable {
    /** Each is named by an environment variable that holds the path of its program. */
    enum Vehicle {
        COPTER("WEILAN_ARDUCOPTER", "quad", "FRAME_CLASS=1 FRAME_TYPE=0 MOT_THST_HOVER=0.39 FS_THR_ENABLE=1"),
        PLANE("WEILAN_ARDUPLANE", "plane", "AIRSPEED_CRUISE=22 AIRSPEED_MIN=10 AIRSPEED_MAX=30 ARSPD_USE=1"),
        QUADPLANE(
                "WEILAN_ARDUPLANE",
                "quadplane",
                "Q_ENABLE=1 Q_ASSIST_SPEED=6 AIRSPEED_CRUISE=25 AIRSPEED_MIN=13 AIRSPEED_MAX=35"),
        PX4(
                "WEILAN_PX4",
                "sihsim_quadx",
                "NAV_DLL_ACT=0 COM_RC_IN_MODE=1 COM_RCL_EXCEPT=7 SDLOG_MODE=-1 SIM_BAT_MIN_PCT=90");

        private final String variable;
        private final String model;
        private final String parameters;

        Vehicle(String variable, String model, String parameters) {
            this.variable = variable;
            this.model = model;
            this.parameters = parameters;
        }
    }

    static final Position HOME = Position.ofDegrees(30, 120);
    static final double HOME_ALTITUDE_METRES = 10;

    /** Offsets that are not zero count as a calibration. */
    private static final String ARDUPILOT_PARAMETERS = "BATT_MONITOR=4 SIM_BATT_CAP_AH=0 TERRAIN_ENABLE=0 FLTMODE_CH=0"
            + " LOG_BACKEND_TYPE=0 RC1_MIN=1000 RC1_MAX=2000 RC2_MIN=1000 RC2_MAX=2000 RC3_MIN=1000 RC3_MAX=2000"
            + " INS_ACCOFFS_X=0.001 INS_ACCSCAL_X=1.001 INS_ACC2OFFS_X=0.001 INS_ACC2SCAL_X=1.001 INS_GYR_CAL=0"
            + " COMPASS_OFS_X=5 COMPASS_OFS_Y=13 COMPASS_OFS_Z=-18 COMPASS_OFS2_X=5 COMPASS_OFS2_Y=13"
            + " COMPASS_OFS2_Z=-18 COMPASS_OFS3_X=5 COMPASS_OFS3_Y=13 COMPASS_OFS3_Z=-18 SERIAL1_BAUD=921";

    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final int PX4_STATION_PORT = 18_570;
    private static final int COMPANION_PORT = 14_540;

    final Vehicle vehicle;
    final ByteChannel stationLink;

    private final Process process;

    /** Parameters are NAME=VALUE, with spaces between them. The folder holds the autopilot's storage. */
    Simulator(Vehicle vehicle, Path folder, String parameters) throws IOException {
        this.vehicle = vehicle;
        String program = System.getenv(vehicle.variable);
        assumeTrue(program != null, "set " + vehicle.variable + " to a simulator; see docs/autopilots.md");
        requireOnlyLoopback();
        Files.createDirectories(folder);
        ProcessBuilder builder = new ProcessBuilder()
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile());
        String all = (vehicle.parameters + " " + parameters).strip();
        if (vehicle == Vehicle.PX4) {
            process = px4(builder, Path.of(program), all).start();
            stationLink = DatagramChannel.open()
                    .bind(new InetSocketAddress(LOOPBACK, 14_550))
                    .connect(new InetSocketAddress(LOOPBACK, PX4_STATION_PORT));
            ((DatagramChannel) stationLink).configureBlocking(false);
            return;
        }
        Files.writeString(folder.resolve("defaults.txt"), lines(ARDUPILOT_PARAMETERS + " " + all));
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            // ArduPilot waits while this port is not read. With so small a buffer it cannot run ahead of the test.
            server.setOption(StandardSocketOptions.SO_RCVBUF, 2048);
            server.bind(new InetSocketAddress(LOOPBACK, 0)).socket().setSoTimeout(30_000);
            process =
                    ardupilot(builder, program, server.socket().getLocalPort()).start();
            SocketChannel accepted = server.socket().accept().getChannel();
            accepted.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
            stationLink = accepted;
        }
    }

    String companionAddress() {
        return "udp:127.0.0.1:" + COMPANION_PORT;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    @Override
    public void close() throws IOException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        stationLink.close();
    }

    /** A later value replaces an earlier one. */
    private static Map<String, String> parse(String parameters) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : parameters.split(" +", -1)) {
            values.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return values;
    }

    private static String lines(String parameters) {
        return parse(parameters).entrySet().stream()
                .map(pair -> pair.getKey() + " " + pair.getValue() + "\n")
                .collect(Collectors.joining());
    }

    private static String speedup(String usual) {
        return System.getenv().getOrDefault("WEILAN_SPEEDUP", usual);
    }

    private ProcessBuilder ardupilot(ProcessBuilder builder, String program, int stationPort) {
        List<String> command = new ArrayList<>(List.of(program, "--model", vehicle.model, "--speedup", speedup("20")));
        command.addAll(List.of("--home", "30,120," + HOME_ALTITUDE_METRES + ",0", "--defaults", "defaults.txt"));
        command.addAll(List.of("--serial0", "tcpclient:127.0.0.1:" + stationPort));
        command.addAll(List.of("--serial1", "udpclient:127.0.0.1:" + COMPANION_PORT));
        for (int unused : new int[] {2, 5, 6, 7, 8}) {
            command.addAll(List.of("--serial" + unused, "none"));
        }
        return builder.command(command);
    }

    private ProcessBuilder px4(ProcessBuilder builder, Path program, String parameters) {
        Map<String, String> environment = builder.environment();
        environment.put("PX4_SIM_MODEL", vehicle.model);
        environment.put("PX4_SIMULATOR", "sihsim");
        environment.put("PX4_SIM_SPEED_FACTOR", speedup("5"));
        environment.put("PX4_HOME_LAT", "30");
        environment.put("PX4_HOME_LON", "120");
        environment.put("PX4_HOME_ALT", String.valueOf(HOME_ALTITUDE_METRES));
        parse(parameters).forEach((name, value) -> environment.put("PX4_PARAM_" + name, value));
        return builder.command(
                program.toString(),
                "-d",
                program.resolveSibling("../etc").normalize().toString());
    }

    /** Both simulators listen on every interface, whatever they are told. */
    private static void requireOnlyLoopback() throws IOException {
        for (NetworkInterface each : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            if (each.isUp() && !each.isLoopback()) {
                throw new IOException("a simulator would listen on " + each.getName()
                        + ": run these tests in a network namespace that has only loopback");
            }
        }
    }
}
