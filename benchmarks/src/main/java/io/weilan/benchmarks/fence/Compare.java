package io.weilan.benchmarks.fence;

import static io.weilan.benchmarks.fence.Tables.CHECK;
import static io.weilan.benchmarks.fence.Tables.CONTAINMENT;
import static io.weilan.benchmarks.fence.Tables.JTS_CHECK;
import static io.weilan.benchmarks.fence.Tables.JTS_CONTAINMENT;
import static io.weilan.benchmarks.fence.Tables.LUCENE_CONTAINMENT;
import static io.weilan.benchmarks.fence.Tables.S2_CONTAINMENT;
import static io.weilan.benchmarks.fence.Tables.SAMPLED_STEP;
import static io.weilan.benchmarks.fence.Tables.STEP;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program behind {@code benchmarks/compare}. */
@Command(
        name = "compare",
        description = {
            "Measures the fence engine beside JTS, Lucene and S2, and prints Markdown tables.",
            "The last three lines give the least ratios and the most bytes over the workloads.",
            "Exits 1 if the flight path allocates or a peer disagrees, never for a time."
        })
public final class Compare implements Callable<Integer> {
    private static final int ADVICE_REPEATS = 30;
    private static final String[] ALL = {
        CONTAINMENT, JTS_CONTAINMENT, LUCENE_CONTAINMENT, S2_CONTAINMENT, CHECK, JTS_CHECK, STEP, SAMPLED_STEP
    };

    @Option(
            names = "--fences",
            paramLabel = "FILE",
            description = "Your own fences. May repeat, each with its --states.")
    private List<Path> fences = new ArrayList<>();

    @Option(names = "--states", paramLabel = "FILE", description = "A states CSV, as for weilan check.")
    private List<Path> states = new ArrayList<>();

    @Option(
            names = "--quick",
            description = "Only your files, or else the generated airports and city: about a minute each.")
    private boolean quick;

    @Option(names = "--smoke", description = "For CI: as --quick, but too brief for its times to mean much.")
    private boolean smoke;

    @Option(names = "--advice", description = "Only the crowded scenes, the safe velocity and the planner.")
    private boolean advice;

    @Option(names = "--json", paramLabel = "FILE", description = "Keep JMH's results here.")
    private @Nullable Path json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this.")
    @SuppressWarnings("UnusedVariable") // picocli reads it
    private boolean help;

    private Compare() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Compare())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println(
                            "compare: " + (failure instanceof BadInputException ? failure.getMessage() : failure));
                    return failure instanceof RunnerException ? 1 : 2;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        if (advice) {
            AdviceCosts.print(ADVICE_REPEATS);
            return 0;
        }
        boolean whole = !quick && !smoke;
        List<String> own = ownWorkloads();
        List<String> main =
                whole || own.isEmpty() ? concat(own, smoke ? List.of("city") : List.of("airports", "city")) : own;
        Runs runs = smoke ? new Runs(2, 150) : new Runs(5, 700);
        runs.run(main, ALL);
        List<String> hard = whole ? List.of("dense", "border") : List.of();
        List<String> large = List.of("city-10k", "city-100k", "continents");
        Runs c1 = new Runs(3, 500, "-XX:TieredStopAtLevel=1");
        if (whole) {
            runs.run(hard, CHECK, JTS_CHECK, STEP, SAMPLED_STEP);
            runs.run(large, CHECK);
            c1.run(main, ALL);
        }
        if (json != null) {
            runs.writeJson(json);
        }
        Tables.containment(runs, main);
        Tables.check(runs, concat(main, hard));
        Tables.monitor(runs, concat(main, hard));
        Tables.scale(runs, whole ? concat(main, large) : main);
        if (whole || smoke) {
            AdviceCosts.print(smoke ? 1 : ADVICE_REPEATS);
        }
        if (whole) {
            System.out.println("\nWith the C1 compiler alone:");
            Tables.containment(c1, main);
            Tables.check(c1, main);
            Tables.monitor(c1, main);
        }
        return summarise(runs, main);
    }

    private static int summarise(Runs runs, List<String> workloads) {
        System.out.println();
        printLeast(
                "containment_vs_jts",
                workloads,
                name -> runs.nanos(JTS_CONTAINMENT, name) / runs.nanos(CONTAINMENT, name));
        printLeast("check_vs_jts", workloads, name -> runs.nanos(JTS_CHECK, name) / runs.nanos(CHECK, name));
        double bytes = workloads.stream()
                .mapToDouble(name -> runs.bytes(CHECK, name))
                .max()
                .orElseThrow();
        System.out.println("bytes_per_check=" + Tables.number(bytes));
        List<String> allocating = Stream.of(CONTAINMENT, CHECK, STEP)
                .filter(benchmark -> workloads.stream().anyMatch(name -> runs.allocates(benchmark, name)))
                .toList();
        allocating.forEach(benchmark -> System.err.println("compare: " + benchmark + " allocates"));
        return allocating.isEmpty() ? 0 : 1;
    }

    private static void printLeast(String key, List<String> workloads, ToDoubleFunction<String> ratio) {
        System.out.println(key + "="
                + Tables.number(workloads.stream().mapToDouble(ratio).min().orElseThrow()));
    }

    /** Reads each pair once here, so that a bad file is refused before any benchmark starts. */
    private List<String> ownWorkloads() throws IOException {
        if (fences.size() != states.size()) {
            throw new BadInputException("give one --states for each --fences");
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < fences.size(); i++) {
            names.add(fences.get(i).toAbsolutePath().normalize()
                    + Workload.JOINER
                    + states.get(i).toAbsolutePath());
            Workload.load(names.get(i));
        }
        return names;
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
