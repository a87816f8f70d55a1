package io.weilan.cli.run;

import io.weilan.codec.flights.StatesCsv;
import io.weilan.core.AircraftState;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Flies the rows of a states file through an {@link Onboard}, and waits until the cloud has them all. */
record TrackFlight(Path track, ZoneId zone, double speedup) {
    private static final Duration LONGEST_WAIT = Duration.ofMillis(50);
    private static final long WAIT_FOR_ROOM_NANOS = 500_000;

    /** Returns the exit code: 1 if a report was lost. */
    int fly(Onboard.Builder builder, RunLog log, BooleanSupplier stop) throws IOException {
        if (Files.isRegularFile(track)) {
            readThrough();
        }
        try (StatesCsv rows = StatesCsv.open(track, zone);
                Onboard onboard = builder.listener(log).start()) {
            long droppedBefore = onboard.count(Counter.REPORTS_DROPPED);
            play(rows, onboard, log, stop);
            boolean delivered = false;
            while (!delivered && !stop.getAsBoolean()) {
                delivered = onboard.awaitDelivered(LONGEST_WAIT);
            }
            log.summarise(onboard);
            return onboard.count(Counter.REPORTS_DROPPED) == droppedBefore ? 0 : 1;
        }
    }

    /** A bad row is refused before any is reported: running the mended file would report the earlier ones twice. */
    private void readThrough() throws IOException {
        try (StatesCsv rows = StatesCsv.open(track, zone)) {
            AircraftState state = new AircraftState();
            boolean more = true;
            while (more) {
                more = rows.next(state);
            }
        }
    }

    private void play(StatesCsv rows, Onboard onboard, RunLog log, BooleanSupplier stop) {
        AircraftState state = new AircraftState();
        long startNanos = System.nanoTime();
        long previousUtcMillis = AircraftState.NO_TIME;
        double dueNanos = 0;
        while (rows.next(state)) {
            if (state.hasTime()) {
                if (previousUtcMillis != AircraftState.NO_TIME && state.utcMillis() > previousUtcMillis) {
                    dueNanos += (double) (state.utcMillis() - previousUtcMillis) * 1e6 / speedup;
                }
                previousUtcMillis = state.utcMillis();
            }
            if (!awaitTurn(startNanos, (long) dueNanos, onboard, stop)) {
                return;
            }
            log.row(rows.row());
            onboard.updateAndReport(state);
        }
    }

    private static boolean awaitTurn(long startNanos, long dueNanos, Onboard onboard, BooleanSupplier stop) {
        while (!stop.getAsBoolean()) {
            long earlyNanos = dueNanos - (System.nanoTime() - startNanos);
            if (earlyNanos <= 0 && onboard.hasRoom()) {
                return true;
            }
            LockSupport.parkNanos(earlyNanos > 0 ? Math.min(earlyNanos, LONGEST_WAIT.toNanos()) : WAIT_FOR_ROOM_NANOS);
        }
        return false;
    }
}
