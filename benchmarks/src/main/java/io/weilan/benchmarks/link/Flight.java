package io.weilan.benchmarks.link;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.Settings;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.nio.file.Path;

/** Makes flight records with the fields that an autopilot fills. A record's time tells its index. */
final class Flight {
    static final String REGNO = "UAS00000111";
    /** The highest setting, which is never reached. */
    static final int NO_RATE_LIMIT = 1_000_000;

    private static final long START_UTC_MILLIS = 1_803_859_200_000L;

    private final AircraftState state = new AircraftState();

    Flight() {
        state.height(87.25).altitude(131.5).velocity(12.3, -7.6, 0.4);
        state.telemetry()
                .headingDegrees(328.3)
                .pitchDegrees(-8.5)
                .rollDegrees(2.1)
                .batteryPercent(76)
                .batteryVolts(48.1)
                .mode(FlightMode.MISSION)
                .armed(Flag.YES)
                .airborne(Flag.YES);
    }

    static Onboard.Builder aircraft(Path folder) {
        return Onboard.builder(REGNO).dataDir(folder).set(Settings.FENCE_UPDATES, false);
    }

    /** Journals records without a broker, and returns the seconds that it took to write and sync them. */
    static double leaveBacklog(Path folder, int records) throws IOException {
        Flight flight = new Flight();
        long startNanos;
        try (Onboard onboard = aircraft(folder).start()) {
            startNanos = System.nanoTime();
            for (int i = 0; i < records; i++) {
                if (!onboard.hasRoom()) {
                    Await.until("the journal has room", onboard::hasRoom);
                }
                flight.record(onboard, i - records);
            }
        }
        return (System.nanoTime() - startNanos) / 1e9;
    }

    static void awaitOnline(Onboard onboard) {
        Await.until("the aircraft is online", () -> onboard.linkState() == LinkState.ONLINE);
    }

    static void awaitDelivered(Onboard onboard, long records) {
        Await.until(records + " records are delivered", () -> onboard.count(Counter.REPORTS_DELIVERED) >= records);
    }

    /** Negative for a record of a backlog. */
    static long indexAt(long utcMillis) {
        return utcMillis - START_UTC_MILLIS;
    }

    void record(Onboard onboard, int index) {
        onboard.updateAndReport(
                state.time(START_UTC_MILLIS + index).positionE7(305_000_000 + index, 1_140_000_000 - index));
    }
}
