package io.weilan.benchmarks.fence;

import com.google.common.geometry.S2ContainsPointQuery;
import com.google.common.geometry.S2LatLng;
import com.google.common.geometry.S2Point;
import io.weilan.core.AircraftState;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.geo.Component2D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Is a position in any fence, in plan? Each peer gets its points ready made, in its own form. */
public final class ContainmentBenchmark {
    private ContainmentBenchmark() {}

    /** The engine. */
    public static class Weilan extends FenceWork {
        private FenceChecker checker;
        private StateFeed feed;

        @Setup
        public void compile() throws IOException {
            Workload work = Workload.load(workload);
            checker = new FenceChecker(FenceSet.compile(work.inPlan()));
            feed = new StateFeed(work.states());
        }

        @Benchmark
        public boolean containment() {
            return checker.isForbidden(feed.nextPosition());
        }
    }

    /** An STRtree of IndexedPointInAreaLocators. */
    public static class Jts extends FenceWork {
        private JtsEngine engine;
        private double[] lonLat;
        private StateFeed feed;

        @Setup
        public void compile() throws IOException {
            Workload work = Workload.load(workload);
            engine = new JtsEngine(work.inPlan(), false);
            lonLat = lonLat(work);
            feed = agreed("JTS", work, state -> engine.contains(state.lonDegrees(), state.latDegrees()));
        }

        @Benchmark
        public boolean containment() {
            int at = 2 * feed.nextIndex();
            return engine.contains(lonLat[at], lonLat[at + 1]);
        }
    }

    /** One Component2D over all polygons. */
    public static class Lucene extends FenceWork {
        private Component2D tree;
        private double[] lonLat;
        private StateFeed feed;

        @Setup
        public void compile() throws IOException {
            Workload work = Workload.load(workload);
            tree = PeerShapes.lucene(work.fences());
            lonLat = lonLat(work);
            feed = agreed("Lucene", work, state -> tree.contains(state.lonDegrees(), state.latDegrees()));
        }

        @Benchmark
        public boolean containment() {
            int at = 2 * feed.nextIndex();
            return tree.contains(lonLat[at], lonLat[at + 1]);
        }
    }

    /** A reused S2ContainsPointQuery over an S2ShapeIndex. */
    public static class S2 extends FenceWork {
        private S2ContainsPointQuery query;
        private S2Point[] points;
        private StateFeed feed;

        @Setup
        public void compile() throws IOException {
            Workload work = Workload.load(workload);
            query = PeerShapes.s2(work.fences());
            points = work.states().stream().map(S2::point).toArray(S2Point[]::new);
            feed = agreed("S2", work, state -> query.contains(point(state)));
        }

        @Benchmark
        public boolean containment() {
            return query.contains(points[feed.nextIndex()]);
        }

        private static S2Point point(AircraftState state) {
            return S2LatLng.fromE7(state.latE7(), state.lonE7()).toPoint();
        }
    }

    private static double[] lonLat(Workload work) {
        return work.states().stream()
                .<Double>mapMulti((state, into) -> {
                    into.accept(state.lonDegrees());
                    into.accept(state.latDegrees());
                })
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static StateFeed agreed(String peer, Workload work, Predicate<AircraftState> contains) {
        Agreement.require(
                peer,
                work.states(),
                Agreement.containment(new FenceChecker(FenceSet.compile(work.inPlan()))),
                state -> Agreement.containment(contains.test(state)));
        return new StateFeed(work.states());
    }
}
