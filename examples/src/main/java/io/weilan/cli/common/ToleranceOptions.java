package io.weilan.cli.common;

import io.weilan.core.BadInputException;
import io.weilan.fence.route.Tolerances;
import java.util.List;
import picocli.CommandLine.Option;

/** The tolerances of MH/T 4054 annex A. Use it as a picocli {@code @Mixin}. */
public final class ToleranceOptions {
    @Option(
            names = "--horizontal-tolerance",
            paramLabel = "M",
            split = ",",
            description = "X in metres (default 10), or its three parts: equipment, flight technical, computation.")
    private List<Double> horizontal = List.of();

    @Option(
            names = "--vertical-tolerance",
            paramLabel = "M",
            split = ",",
            description = "Z in metres (default 5), or its three parts.")
    private List<Double> vertical = List.of();

    public Tolerances tolerances() {
        return new Tolerances(
                metres("--horizontal-tolerance", horizontal, Tolerances.EXAMPLE.horizontalMetres()),
                metres("--vertical-tolerance", vertical, Tolerances.EXAMPLE.verticalMetres()));
    }

    private static double metres(String option, List<Double> parts, double otherwise) {
        return switch (parts.size()) {
            case 0 -> otherwise;
            case 1 -> parts.get(0);
            case 3 -> Tolerances.combine(parts.get(0), parts.get(1), parts.get(2));
            default -> throw new BadInputException(option + " takes one number or three, not " + parts.size());
        };
    }
}
