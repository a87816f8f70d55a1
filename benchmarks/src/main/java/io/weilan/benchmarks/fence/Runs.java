package io.weilan.benchmarks.fence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs benchmarks under JMH, with its log on standard error, and keeps their results. */
final class Runs {
    private static final double JMH_BYTES_PER_ITERATION = 32_768;

    private final List<RunResult> results = new ArrayList<>();
    private final int iterations;
    private final int iterationMillis;
    private final String[] jvmFlags;

    Runs(int iterations, int iterationMillis, String... jvmFlags) {
        this.iterations = iterations;
        this.iterationMillis = iterationMillis;
        this.jvmFlags = jvmFlags;
    }

    /** A benchmark is named by its class and method, as in {@code CheckBenchmark.Jts.check}. */
    void run(List<String> workloads, String... benchmarks) throws RunnerException {
        OptionsBuilder builder = new OptionsBuilder();
        for (String benchmark : benchmarks) {
            builder.include(Pattern.quote(Runs.class.getPackageName() + "." + benchmark) + "$");
        }
        Options options = builder.param("workload", workloads.toArray(String[]::new))
                .warmupIterations(Math.max(2, iterations - 2))
                .warmupTime(TimeValue.milliseconds(iterationMillis))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(iterationMillis))
                .jvmArgs(jvmFlags)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        results.addAll(
                new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL)).run());
    }

    double nanos(String benchmark, String workload) {
        return find(benchmark, workload).getPrimaryResult().getScore();
    }

    double percentileNanos(String benchmark, String workload, double percent) {
        return find(benchmark, workload).getPrimaryResult().getStatistics().getPercentile(percent);
    }

    /** The least of the iterations, since JMH's own few bytes fall in some. */
    double bytes(String benchmark, String workload) {
        Result<?> result = find(benchmark, workload).getSecondaryResults().get("gc.alloc.rate.norm");
        if (result == null) {
            throw new IllegalStateException("this JVM does not count allocation");
        }
        return result.getStatistics().getMin();
    }

    /** Whether more was allocated than JMH itself takes for an iteration, however few calls a slow machine made. */
    boolean allocates(String benchmark, String workload) {
        double fewestCalls = iterationMillis
                * 1e6
                / find(benchmark, workload).getPrimaryResult().getStatistics().getMax();
        return bytes(benchmark, workload) * fewestCalls > JMH_BYTES_PER_ITERATION;
    }

    void writeJson(Path file) {
        ResultFormatFactory.getInstance(ResultFormatType.JSON, file.toString()).writeOut(results);
    }

    private RunResult find(String benchmark, String workload) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + benchmark)
                        && result.getParams().getParam("workload").equals(workload))
                .findFirst()
                .orElseThrow();
    }
}
