package io.weilan.codec.flights;

import io.weilan.codec.mavlink.MessageType;
import io.weilan.codec.mavlink.TlogReader;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A ground station's log, read as the onboard process reads a live autopilot. */
record TlogFlight(Path file, int systemId) implements FlightLog {
    private static final int SNIFFED_BYTES = 65_536;

    /** While the log is silent the listener is still called this often, as a control loop would call the monitor. */
    private static final long SILENCE_TICK_NANOS = 500_000_000;

    /** By its name, or by two intact frames near its start. A pipe cannot be read twice, so only its name counts. */
    static boolean recognises(Path file) throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".tlog")) {
            return true;
        }
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file);
                TlogReader start = new TlogReader(new ByteArrayInputStream(in.readNBytes(SNIFFED_BYTES)))) {
            int frames = 0;
            while (start.next()) {
                frames++;
            }
            return frames >= 2;
        }
    }

    @Override
    public Summary play(Listener listener) throws IOException {
        VehicleTracker tracker = new VehicleTracker(systemId);
        Map<Integer, Long> positionsBySystem = new TreeMap<>();
        long frames = 0;
        long judgedNanos = 0;
        boolean hasPosition = false;
        try (TlogReader log = new TlogReader(Files.newInputStream(file))) {
            for (; log.next(); frames++) {
                long nowNanos = log.elapsedNanos();
                while (hasPosition && nowNanos - judgedNanos > SILENCE_TICK_NANOS) {
                    judgedNanos += SILENCE_TICK_NANOS;
                    long utcMillis = Math.max(0, log.utcMillis() - (nowNanos - judgedNanos) / 1_000_000);
                    var state = tracker.state(judgedNanos, utcMillis);
                    hasPosition = state.hasPosition();
                    listener.silence(judgedNanos, state);
                }
                if (log.frame().type() == MessageType.GLOBAL_POSITION_INT) {
                    positionsBySystem.merge(log.frame().systemId(), 1L, Long::sum);
                }
                if (tracker.accept(log.frame(), nowNanos)) {
                    if (tracker.hasHome()) {
                        listener.home(tracker.homeLatE7(), tracker.homeLonE7());
                    }
                    judgedNanos = nowNanos;
                    var state = tracker.state(nowNanos, log.utcMillis());
                    hasPosition = state.hasPosition();
                    listener.report(nowNanos, state);
                }
            }
        }
        if (frames == 0) {
            throw new BadInputException(file + ": no MAVLink frames; is it a ground station's telemetry log?");
        }
        if (tracker.componentId() < 0) {
            String whose = systemId == VehicleTracker.FIRST_HEARD ? "an autopilot" : "system " + systemId;
            throw new BadInputException(file + ": no heartbeat from " + whose
                    + "; the systems that report a position are " + positionsBySystem.keySet());
        }
        long positions = Objects.requireNonNullElse(positionsBySystem.remove(tracker.systemId()), 0L);
        List<String> warnings = new ArrayList<>();
        positionsBySystem.forEach((other, count) -> warnings.add("followed system " + tracker.systemId()
                + " and passed over " + count + " positions of system " + other + "; --system " + other
                + " replays those"));
        return new Summary(positions, warnings);
    }
}
