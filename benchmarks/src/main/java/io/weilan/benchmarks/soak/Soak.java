package io.weilan.benchmarks.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import io.weilan.standin.Answer;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.FaultyProxy;
import io.weilan.standin.ScratchFolder;
import io.weilan.standin.StandInCloud;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.StandInAutopilot;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The ground's side: mosquitto, a network that fails on cue, and a cloud that counts. The aircraft is a child JVM. */
public final class Soak {
    private static final int MAX_HOURS = 240;
    private static final String MOVING_FENCE = """
            {"fance_num":"moving","fence_type":2,"spatial":{"shape":{"radius":20000,"origin":{"lng":%d,"lat":%d}}}}""";

    private enum Outage {
        NETWORK_CUT,
        BROKER_KILLED,
        NETWORK_SWALLOWS,
        CLOUD_DOWN
    }

    private final Mosquitto broker;
    private final FaultyProxy network;
    private final StandInCloud cloud;
    private final Set<Long> records = ConcurrentHashMap.newKeySet();
    private final Set<Long> alarms = ConcurrentHashMap.newKeySet();
    private final AtomicInteger fenceVersion = new AtomicInteger(1);
    private int outages;

    private Soak(Mosquitto broker, FaultyProxy network, StandInCloud cloud) {
        this.broker = broker;
        this.network = network;
        this.cloud = cloud;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        String given = args.length == 0 ? "24" : String.join(" ", args);
        int hours = given.matches("\\d{1,3}") ? Integer.parseInt(given) : 0;
        if (hours < 1 || hours > MAX_HOURS) {
            System.err.println("usage: soak [HOURS], a whole number from 1 to " + MAX_HOURS);
            System.exit(2);
        }

        boolean passed;
        try (ScratchFolder folder = new ScratchFolder();
                Mosquitto broker = Mosquitto.start(folder.path());
                FaultyProxy network = FaultyProxy.inFrontOf(broker.uri());
                StandInCloud cloud = StandInCloud.connect(broker.uri())) {
            passed = new Soak(broker, network, cloud).run(hours, folder.path());
        }
        System.out.println(passed ? "soak passed" : "soak FAILED");
        System.exit(passed ? 0 : 1);
    }

    private boolean run(int hours, Path folder) throws IOException, InterruptedException {
        cloud.forgetful().onMessage(this::count).answer(CloudMessage.FENCE_UPDATE, this::changesSince);
        Files.write(folder.resolve(Feed.STATUS_FILE), statusFrames());
        ProcessBuilder launcher =
                new ProcessBuilder(command(hours, folder)).redirectError(ProcessBuilder.Redirect.INHERIT);
        long launchNanos = System.nanoTime();
        Process aircraft = launcher.start();
        try {
            for (int cue = 0; cue != Cue.LANDED; ) {
                cue = aircraft.getInputStream().read();
                if (cue < 0) {
                    System.err.println("the aircraft's process ended early, with code " + aircraft.waitFor());
                    return false;
                }
                switch (cue) {
                    case Cue.FIRST_VERDICT ->
                        System.out.println("first_verdict_ms=" + (System.nanoTime() - launchNanos) / 1_000_000);
                    case Cue.LANDED -> System.out.println("peak_resident_kb=" + peakResidentKilobytes(aircraft));
                    default -> obey(cue);
                }
                aircraft.getOutputStream().write(cue);
                aircraft.getOutputStream().flush();
            }
            List<String> figures = new String(aircraft.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            figures.forEach(System.out::println);
            System.out.println("records_arrived=" + records.size());
            System.out.println("alarms_arrived=" + alarms.size());
            return aircraft.waitFor() == 0
                    && records.size() >= 3600 * hours
                    && !alarms.isEmpty()
                    && figures.containsAll(List.of("records_made=" + records.size(), "alarms_made=" + alarms.size()));
        } finally {
            aircraft.destroyForcibly().waitFor();
        }
    }

    private List<String> command(int hours, Path folder) throws IOException {
        int freePort;
        try (DatagramSocket probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            freePort = probe.getLocalPort();
        }
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:+UseEpsilonGC",
                "-Xms36m",
                "-Xmx36m",
                // Without per-thread buffers the heap's use is exact to the byte.
                "-XX:-UseTLAB",
                // As on a small board. It also leaves no escape analysis to hide an allocation.
                "-XX:TieredStopAtLevel=1",
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
                "-cp",
                System.getProperty("java.class.path"),
                SoakFlight.class.getName(),
                Integer.toString(hours),
                network.uri().toString(),
                Integer.toString(freePort),
                folder.toString());
    }

    private void obey(int cue) throws IOException {
        switch (cue) {
            case Cue.CHANGE_FENCES -> fenceVersion.incrementAndGet();
            case Cue.RESET_CONNECTION -> {
                network.cut();
                network.restore();
            }
            case Cue.BEGIN_OUTAGE -> {
                Outage outage = Outage.values()[outages++ % Outage.values().length];
                System.err.println("hour " + outages + ": " + outage);
                switch (outage) {
                    case NETWORK_CUT -> network.cut();
                    case BROKER_KILLED -> broker.stop();
                    case NETWORK_SWALLOWS -> network.swallow();
                    case CLOUD_DOWN -> cloud.stop();
                }
            }
            case Cue.END_OUTAGE -> {
                cloud.stop();
                broker.resume();
                cloud.resume();
                network.restore();
            }
            default -> throw new IOException("the aircraft's process wrote byte " + cue + ", which is no cue");
        }
    }

    private void count(CloudMessage message) {
        if (message.id() == CloudMessage.FLIGHT_RECORD) {
            records.add(message.seq());
        } else if (message.id() == CloudMessage.ZONE_ALARM) {
            alarms.add(message.seq());
        }
    }

    /** The cloud has one fence, which moves with each version. */
    private Answer changesSince(CloudMessage request) {
        int version = fenceVersion.get();
        Position centre = Wgs84.destination(Feed.CENTRE, 15 * version, 3000);
        String changes = request.data().path("version").asInt() == version
                ? ""
                : MOVING_FENCE.formatted(centre.lonE7(), centre.latE7());
        return Answer.success(
                StandInCloud.json("{\"current_fence_version\":" + version + ",\"fences\":[" + changes + "]}"));
    }

    /** Made here, as the independent library would fill the aircraft's heap with its own garbage. */
    private static byte[] statusFrames() {
        StandInAutopilot craft = new StandInAutopilot(Airframe.ARDUCOPTER, Feed.CENTRE, 0);
        craft.cruise(Feed.HEIGHT_METRES, 0, Feed.METRES_PER_SECOND);
        craft.stream(1000, 1, 24, 30, 74, 193, 242, 245);
        return craft.advance(1000);
    }

    private static String peakResidentKilobytes(Process process) throws IOException {
        Path status = Path.of("/proc", Long.toString(process.pid()), "status");
        return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("VmHWM:"))
                        .map(line -> line.replaceAll("\\D", ""))
                        .findFirst()
                        .orElse("unknown");
    }
}
