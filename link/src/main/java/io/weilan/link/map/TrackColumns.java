package io.weilan.link.map;

import io.weilan.codec.internal.json.JsonObject;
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
import org.jspecify.annotations.Nullable;

/**
 * Every sample of a flight, written as columns. A column of numbers holds whole steps from the last known value, which
 * keeps a long flight small, and null for what is not known. A column of words holds indexes into its own vocabulary.
 */
final class TrackColumns {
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

    /** Above this, the page's sums of steps would no longer be exact. */
    private static final double LARGEST = 0x1p50;

    private final List<Sample> samples = new ArrayList<>();

    void add(long atMillis, AircraftState state, Verdict verdict, boolean alongTurn) {
        // A state with no position still holds an old height and velocity. Adding NaN hides them.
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

    JsonObject toJson() {
        samples.sort(Comparator.comparingLong(Sample::atMillis));
        return JsonObject.of("at", numbers(1, sample -> (double) sample.atMillis()))
                .put("utc", numbers(1, Sample::utcMillis))
                .put("lonE7", numbers(1, Sample::lonE7))
                .put("latE7", numbers(1, Sample::latE7))
                .put("height", numbers(HUNDREDTHS, Sample::heightMetres))
                .put("north", numbers(HUNDREDTHS, Sample::north))
                .put("east", numbers(HUNDREDTHS, Sample::east))
                .put("up", numbers(HUNDREDTHS, Sample::up))
                .put("turn", numbers(HUNDREDTHS, Sample::turn))
                .put("alongTurn", numbers(1, sample -> sample.alongTurn() ? 1 : 0))
                .put("seconds", numbers(HUNDREDTHS, Sample::seconds))
                .put("status", words(Sample::status))
                .put("action", words(Sample::action))
                .put("fence", words(Sample::fenceId));
    }

    private JsonObject numbers(double scale, ToDoubleFunction<Sample> field) {
        List<@Nullable Long> steps = new ArrayList<>();
        long last = 0;
        for (Sample sample : samples) {
            double value = field.applyAsDouble(sample) * scale;
            if (Math.abs(value) < LARGEST) {
                steps.add(Math.round(value) - last);
                last = Math.round(value);
            } else {
                steps.add(null);
            }
        }
        return JsonObject.of("scale", scale).put("steps", steps);
    }

    private JsonObject words(Function<Sample, String> field) {
        Map<String, Integer> vocabulary = new LinkedHashMap<>();
        List<Integer> indexes = samples.stream()
                .map(sample -> vocabulary.computeIfAbsent(field.apply(sample), word -> vocabulary.size()))
                .toList();
        return JsonObject.of("indexes", indexes).put("words", List.copyOf(vocabulary.keySet()));
    }
}
