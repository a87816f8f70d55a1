package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceListener;
import io.weilan.fence.FenceMonitor;
import io.weilan.fence.FenceSet;
import io.weilan.fence.MonitorSettings;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;

/**
 * The whole monitor step, with margins, accuracy and a turn. Each state of the workload is flown on for 4 s at 50 Hz, in which
 * the statuses of the one before are released. So one step in 200 is at a new place.
 */
public class MonitorBenchmark extends FenceWork {
    private static final int STEPS = 200;
    private static final long STEP_MILLIS = 20;
    private static final double STEP_SECONDS = STEP_MILLIS / 1000.0;
    private static final double TURN_DEGREES_PER_SECOND = 6;
    private static final double COS = Math.cos(Math.toRadians(TURN_DEGREES_PER_SECOND * STEP_SECONDS));
    private static final double SIN = Math.sin(Math.toRadians(TURN_DEGREES_PER_SECOND * STEP_SECONDS));

    private FenceMonitor monitor;
    private StateFeed feed;
    private AircraftState state;
    private long nowNanos;
    private int stepsLeft;
    private double lat;
    private double lon;
    private double latPerMetre;
    private double lonPerMetre;

    @Setup
    public void compile() throws IOException {
        Workload work = Workload.load(workload);
        MonitorSettings settings = MonitorSettings.builder()
                .horizontalMarginMetres(10)
                .verticalMarginMetres(5)
                .build();
        Clocks stepped = new Clocks() {
            @Override
            public long monotonicNanos() {
                return nowNanos;
            }

            @Override
            public long utcMillis() {
                return AircraftState.NO_TIME;
            }
        };
        monitor = new FenceMonitor(settings, FenceSet.compile(work.fences()), stepped, FenceListener.NONE);
        feed = new StateFeed(work.states());
        state = feed.nextPosition().turnRate(TURN_DEGREES_PER_SECOND).accuracy(2, 3);
    }

    @Benchmark
    public double step() {
        nowNanos += STEP_MILLIS * 1_000_000;
        if (stepsLeft-- == 0) {
            stepsLeft = STEPS - 1;
            takeNextState();
        } else {
            flyOn();
        }
        return monitor.update(state).seconds();
    }

    /** Each time includes one reading of the clock. */
    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    public double sampledStep() {
        return step();
    }

    private void takeNextState() {
        state = feed.next();
        lat = state.latDegrees();
        lon = state.lonDegrees();
        latPerMetre = 1 / Wgs84.metresPerDegreeOfLatitude(lat);
        lonPerMetre = 1 / Wgs84.metresPerDegreeOfLongitude(lat);
    }

    private void flyOn() {
        double north = state.northMetresPerSecond();
        double east = state.eastMetresPerSecond();
        lat += STEP_SECONDS * north * latPerMetre;
        lon += STEP_SECONDS * east * lonPerMetre;
        state.time(state.hasTime() ? state.utcMillis() + STEP_MILLIS : AircraftState.NO_TIME)
                .positionDegrees(lat, Wgs84.wrapDegrees(lon))
                .height(state.heightMetres() + STEP_SECONDS * state.upMetresPerSecond())
                .velocity(north * COS - east * SIN, north * SIN + east * COS, state.upMetresPerSecond());
    }
}
