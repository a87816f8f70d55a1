package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceListener;
import io.weilan.fence.FenceMonitor;
import io.weilan.fence.FenceSet;
import io.weilan.fence.MonitorSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;

/**
 * The whole monitor step, with margins, accuracy and a turn. Each state of the workload is flown on for 4 s, in which
 * the statuses of the one before are released.
 */
public class MonitorBenchmark extends FenceWork {
    private static final int STEPS = 16;
    private static final long STEP_MILLIS = 250;
    private static final double TURN_DEGREES_PER_SECOND = 6;

    private FenceMonitor monitor;
    private StateFeed feed;
    private long nowNanos;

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
        feed = new StateFeed(
                work.states().stream().flatMap(state -> flown(state).stream()).toList());
        feed.nextPosition().turnRate(TURN_DEGREES_PER_SECOND).accuracy(2, 3);
    }

    @Benchmark
    public double step() {
        nowNanos += STEP_MILLIS * 1_000_000;
        return monitor.update(feed.next()).seconds();
    }

    /** Each time includes one reading of the clock. */
    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    public double sampledStep() {
        return step();
    }

    private static List<AircraftState> flown(AircraftState start) {
        double seconds = STEP_MILLIS / 1000.0;
        double cos = Math.cos(Math.toRadians(TURN_DEGREES_PER_SECOND * seconds));
        double sin = Math.sin(Math.toRadians(TURN_DEGREES_PER_SECOND * seconds));
        List<AircraftState> states = new ArrayList<>(List.of(start));
        for (int i = 1; i < STEPS; i++) {
            AircraftState last = states.get(i - 1);
            double north = last.northMetresPerSecond();
            double east = last.eastMetresPerSecond();
            double lat = last.latDegrees() + seconds * north / Wgs84.metresPerDegreeOfLatitude(last.latDegrees());
            double lon = last.lonDegrees() + seconds * east / Wgs84.metresPerDegreeOfLongitude(lat);
            states.add(new AircraftState()
                    .copyFrom(last)
                    .time(last.hasTime() ? last.utcMillis() + STEP_MILLIS : AircraftState.NO_TIME)
                    .positionDegrees(lat, Wgs84.wrapDegrees(lon))
                    .height(last.heightMetres() + seconds * last.upMetresPerSecond())
                    .velocity(north * cos - east * sin, north * sin + east * cos, last.upMetresPerSecond()));
        }
        return states;
    }
}
