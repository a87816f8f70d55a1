package io.weilan.cli.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.core.AircraftState;
import io.weilan.fence.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Every sample of a flight, written as columns. A column of numbers holds whole steps from the last known value, which
 * keeps a long flight small, and null for what is not known. A column of words holds indexes into its own vocabulary.
 */
final class Track {
    private record Sample(
            long atMillis,
            double utcMillis,
            double lonE7,
            double latE7,
            double heightMetres,
            double north,
            double east,
            double up,
            double turn,
            boolean alongTurn,
            double seconds,
            String status,
            String action,
            String fenceId) {}

    private static final double HUNDREDTHS = 100;

    /** Beyond this a sum of steps is no longer exact in the page's doubles. */
    private static final double LARGEST = 0x1p50;

    private final List<Sample> samples = new ArrayList<>();

    void add(long atMillis, AircraftState state, Verdict verdict, boolean alongTurn) {
        // A state keeps its last height and velocity after the position has gone.
        double unknown = state.hasPosition() ? 0 : Double.NaN;
        samples.add(new Sample(
                atMillis,
                state.hasTime() ? (double) state.utcMillis() : Double.NaN,
                unknown + state.lonE7(),
                unknown + state.latE7(),
                unknown + state.heightMetres(),
                unknown + state.northMetresPerSecond(),
                unknown + state.eastMetresPerSecond(),
                unknown + state.upMetresPerSecond(),
                state.turnRateDegreesPerSecond(),
                alongTurn,
                verdict.seconds(),
                verdict.status().name(),
                verdict.action().name(),
                Objects.requireNonNullElse(verdict.fenceId(), "")));
    }

    ObjectNode columns() {
        samples.sort(Comparator.comparingLong(Sample::atMillis));
        ObjectNode columns = JsonNodeFactory.instance.objectNode();
        numbers(columns.putObject("at"), 1, sample -> (double) sample.atMillis());
        numbers(columns.putObject("utc"), 1, Sample::utcMillis);
        numbers(columns.putObject("lonE7"), 1, Sample::lonE7);
        numbers(columns.putObject("latE7"), 1, Sample::latE7);
        numbers(columns.putObject("height"), HUNDREDTHS, Sample::heightMetres);
        numbers(columns.putObject("north"), HUNDREDTHS, Sample::north);
        numbers(columns.putObject("east"), HUNDREDTHS, Sample::east);
        numbers(columns.putObject("up"), HUNDREDTHS, Sample::up);
        numbers(columns.putObject("turn"), HUNDREDTHS, Sample::turn);
        numbers(columns.putObject("alongTurn"), 1, sample -> sample.alongTurn() ? 1 : 0);
        numbers(columns.putObject("seconds"), HUNDREDTHS, Sample::seconds);
        words(columns.putObject("status"), Sample::status);
        words(columns.putObject("action"), Sample::action);
        words(columns.putObject("fence"), Sample::fenceId);
        return columns;
    }

    private void numbers(ObjectNode column, double scale, ToDoubleFunction<Sample> field) {
        ArrayNode steps = column.put("scale", scale).putArray("steps");
        long last = 0;
        for (Sample sample : samples) {
            double value = field.applyAsDouble(sample) * scale;
            if (Math.abs(value) < LARGEST) {
                steps.add(Math.round(value) - last);
                last = Math.round(value);
            } else {
                steps.addNull();
            }
        }
    }

    private void words(ObjectNode column, Function<Sample, String> field) {
        Map<String, Integer> vocabulary = new LinkedHashMap<>();
        ArrayNode indexes = column.putArray("indexes");
        for (Sample sample : samples) {
            indexes.add(vocabulary.computeIfAbsent(field.apply(sample), word -> vocabulary.size()));
        }
        vocabulary.keySet().forEach(column.putArray("words")::add);
    }
}
