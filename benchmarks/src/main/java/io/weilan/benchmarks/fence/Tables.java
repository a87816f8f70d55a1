package io.weilan.benchmarks.fence;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Prints results as Markdown tables on standard output. */
final class Tables {
    static final String CONTAINMENT = "ContainmentBenchmark.Weilan.containment";
    static final String JTS_CONTAINMENT = "ContainmentBenchmark.Jts.containment";
    static final String LUCENE_CONTAINMENT = "ContainmentBenchmark.Lucene.containment";
    static final String S2_CONTAINMENT = "ContainmentBenchmark.S2.containment";
    static final String CHECK = "CheckBenchmark.Weilan.check";
    static final String JTS_CHECK = "CheckBenchmark.Jts.check";
    static final String STEP = "MonitorBenchmark.step";
    static final String SAMPLED_STEP = "MonitorBenchmark.sampledStep";

    private Tables() {}

    static void containment(Runs runs, List<String> workloads) {
        head("Containment, ns", "Weilan", "JTS", "Lucene", "S2", "JTS ÷ Weilan", "Faster of Lucene and S2 ÷ Weilan");
        for (String workload : workloads) {
            double ours = runs.nanos(CONTAINMENT, workload);
            double jts = runs.nanos(JTS_CONTAINMENT, workload);
            double lucene = runs.nanos(LUCENE_CONTAINMENT, workload);
            double s2 = runs.nanos(S2_CONTAINMENT, workload);
            row(workload, ours, jts, lucene, s2, jts / ours, Math.min(lucene, s2) / ours);
        }
    }

    static void check(Runs runs, List<String> workloads) {
        head("60 s check, ns", "Weilan", "JTS", "JTS ÷ Weilan", "Bytes a call");
        for (String workload : workloads) {
            double ours = runs.nanos(CHECK, workload);
            double jts = runs.nanos(JTS_CHECK, workload);
            row(workload, ours, jts, jts / ours, runs.bytes(CHECK, workload));
        }
    }

    static void monitor(Runs runs, List<String> workloads) {
        head("Monitor step, ns", "Mean", "p99", "p99.9", "Slowest sample", "JTS check, mean", "Bytes a call");
        for (String workload : workloads) {
            row(
                    workload,
                    runs.nanos(STEP, workload),
                    runs.percentileNanos(SAMPLED_STEP, workload, 99),
                    runs.percentileNanos(SAMPLED_STEP, workload, 99.9),
                    runs.percentileNanos(SAMPLED_STEP, workload, 100),
                    runs.nanos(JTS_CHECK, workload),
                    runs.bytes(STEP, workload));
        }
    }

    static void scale(Runs runs, List<String> workloads) throws IOException {
        head("Scale", "Fences", "Check, ns", "Compile, ms", "Set with its model, MB");
        for (String workload : workloads) {
            Footprint footprint = Footprint.of(workload);
            row(
                    workload,
                    footprint.fences(),
                    runs.nanos(CHECK, workload),
                    1000 * footprint.compileSeconds(),
                    footprint.megabytes());
        }
    }

    static String number(double value) {
        return String.format(Locale.ROOT, value < 99.95 && value >= 0.05 ? "%.1f" : "%.0f", value);
    }

    static void head(String... titles) {
        System.out.println("\n| " + String.join(" | ", titles) + " |");
        System.out.println("|---|" + String.join("", Collections.nCopies(titles.length - 1, "---:|")));
    }

    static void row(String workload, double... values) {
        StringBuilder line = new StringBuilder("| " + label(workload) + " |");
        for (double value : values) {
            line.append(' ')
                    .append(value == Math.rint(value) ? Long.toString((long) value) : number(value))
                    .append(" |");
        }
        System.out.println(line);
    }

    /** A file goes by its folder and name. */
    private static String label(String workload) {
        int joint = workload.indexOf(Workload.JOINER);
        if (joint < 0) {
            return workload;
        }
        Path file = Path.of(workload.substring(0, joint));
        return file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount())
                .toString()
                .replace("|", "\\|");
    }
}
