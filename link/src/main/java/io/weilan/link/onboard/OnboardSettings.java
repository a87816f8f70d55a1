package io.weilan.link.onboard;

import io.weilan.codec.internal.text.TextInput;
import io.weilan.core.BadInputException;
import io.weilan.fence.MonitorSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/**
 * A value for each of the {@link Settings}.
 *
 * <p>Immutable, so any thread may use it. Reading and changing allocate. {@link #toString} shows no secret.
 */
public final class OnboardSettings {
    public static final OnboardSettings DEFAULT = new OnboardSettings(Map.of());

    private final Map<Setting<?>, Object> values;

    OnboardSettings(Map<Setting<?>, Object> values) {
        this.values = Map.copyOf(values);
    }

    /**
     * Reads a properties file, in which a path is taken from the file's own folder.
     *
     * @throws BadInputException naming the line, for an unknown key, a key with two values or a bad value
     */
    public static OnboardSettings read(Path file) throws IOException {
        try {
            String text = TextInput.decode(TextInput.readBytes(file));
            return new OnboardSettings(SettingsFile.parse(text, file.resolveSibling("")));
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** Refuses a value out of range with a {@link BadInputException}. */
    public <T> OnboardSettings with(Setting<T> setting, T value) {
        Object frozen = setting.check(value) instanceof List<?> list ? List.copyOf(list) : value;
        return overlaidWith(new OnboardSettings(Map.of(setting, frozen)));
    }

    @SuppressWarnings("unchecked") // only a T is ever put under a Setting<T>
    public <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting, setting.defaultValue());
    }

    /** Those that concern the fence monitor. */
    public MonitorSettings monitor() {
        MonitorSettings.Builder builder = MonitorSettings.builder();
        // The autopilot's own values replace the defaults of these, so the monitor must know which were set.
        ifSet(Settings.BRAKING_METRES_PER_SECOND_SQUARED, builder::brakingMetresPerSecondSquared);
        ifSet(Settings.VERTICAL_BRAKING_METRES_PER_SECOND_SQUARED, builder::verticalBrakingMetresPerSecondSquared);
        ifSet(Settings.REACTION_SECONDS, builder::reactionSeconds);
        ifSet(Settings.TURN_RADIUS_METRES, builder::turnRadiusMetres);
        ifSet(Settings.RETURN_HEIGHT_METRES, builder::returnHeightMetres);
        ifSet(Settings.CRUISE_METRES_PER_SECOND, builder::cruiseMetresPerSecond);
        return builder.safetyLevel(get(Settings.SAFETY_LEVEL))
                .horizontalMarginMetres(get(Settings.HORIZONTAL_MARGIN_METRES))
                .verticalMarginMetres(get(Settings.VERTICAL_MARGIN_METRES))
                .nearestRangeMetres(get(Settings.NEAREST_RANGE_METRES))
                .standOffMetres(get(Settings.STAND_OFF_METRES))
                .verticalStandOffMetres(get(Settings.VERTICAL_STAND_OFF_METRES))
                .breachAction(get(Settings.BREACH_ACTION))
                .blockedReturnAction(get(Settings.BLOCKED_RETURN_ACTION))
                .releaseSeconds(get(Settings.RELEASE_SECONDS))
                .releaseMetres(get(Settings.RELEASE_METRES))
                .positionTimeoutMillis(get(Settings.POSITION_TIMEOUT).toMillis())
                .requireSignedFences(!get(Settings.TRUSTED_KEYS).isEmpty())
                .exemptFromCloud(get(Settings.EXEMPT))
                .maxFenceAgeMillis(
                        Duration.ofDays(get(Settings.MAX_FENCE_AGE_DAYS)).toMillis())
                .maxCellDistanceMetres(get(Settings.MAX_CELL_DISTANCE_METRES))
                .build();
    }

    /** The values that were set. */
    @Override
    public String toString() {
        return values.keySet().stream()
                .map(setting -> setting.key() + "=" + (setting.isSecret() ? "(hidden)" : values.get(setting)))
                .sorted()
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private void ifSet(Setting<Double> setting, DoubleConsumer setter) {
        if (values.containsKey(setting)) {
            setter.accept(get(setting));
        }
    }

    OnboardSettings overlaidWith(OnboardSettings other) {
        Map<Setting<?>, Object> merged = new HashMap<>(values);
        merged.putAll(other.values);
        return new OnboardSettings(merged);
    }
}
