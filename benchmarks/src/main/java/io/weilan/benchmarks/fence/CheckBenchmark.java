package io.weilan.benchmarks.fence;

import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The time to the first conflict within 60 s, in plan, height and time. */
public final class CheckBenchmark {
    private CheckBenchmark() {}

    /** The engine. */
    public static class Weilan extends FenceWork {
        private FenceChecker checker;
        private StateFeed feed;

        @Setup
        public void compile() throws IOException {
            Workload work = Workload.load(workload);
            checker = new FenceChecker(FenceSet.compile(work.fences()));
            feed = new StateFeed(work.states());
        }

        @Benchmark
        public double check() {
            return checker.check(feed.next()).seconds();
        }
    }

    /** See {@link JtsEngine}. */
    public static class Jts extends FenceWork {
        private JtsEngine engine;
        private StateFeed feed;

        @Setup
        public void compile() throws IOException {
            Workload work = Workload.load(workload);
            engine = new JtsEngine(work.fences(), true);
            feed = new StateFeed(work.states());
            FenceChecker checker = new FenceChecker(FenceSet.compile(work.fences()));
            Agreement.require(
                    "JTS",
                    work.states().stream().filter(Agreement::staysOnThePlane).toList(),
                    state -> checker.check(state).seconds(),
                    engine::secondsToConflict);
        }

        @Benchmark
        public double check() {
            return engine.secondsToConflict(feed.next());
        }
    }
}
