package io.weilan.fence.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.Route;
import io.weilan.fence.route.Confidence.Factor;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SitingAndConfidenceTest {
    private static Map<Factor, Integer> all(int score) {
        Map<Factor, Integer> scores = new EnumMap<>(Factor.class);
        for (Factor factor : Factor.values()) {
            scores.put(factor, score);
        }
        return scores;
    }

    @Test
    void exactlyOnePassesAndAHundredthLessFails() {
        assertThat(Confidence.of(all(1)).value()).hasToString("1.00");
        Map<Factor, Integer> scores = all(1);
        scores.putAll(Map.of(Factor.PRIVACY, -1, Factor.PEOPLE, 2));
        assertThat(Confidence.of(scores).passes()).isTrue();
        scores.putAll(Map.of(Factor.COMMUNICATION, -1, Factor.WEATHER, 2));
        assertThat(Confidence.of(scores).value()).hasToString("0.99");
        assertThat(Confidence.of(scores).passes()).isFalse();
    }

    @Test
    void aMissingOrUnlistedScoreIsRefused() {
        assertThatThrownBy(() -> Confidence.of(Map.of())).hasMessageContaining("PEOPLE is missing");
        assertThatThrownBy(() -> Confidence.of(all(0))).hasMessageContaining("-1, 1 or 2");
    }

    @Test
    void theHeightBandExcludesItsFloorAndIncludesItsCeiling() {
        Route route = Field.HANGZHOU
                .route(0, 0, 39.9, 100, 0, 40, 200, 0, 150.2, 300, 0, 150.3)
                .withTakeOffAltitude(10.1);
        assertThat(Siting.heightBand(route, 10, 40.3))
                .containsExactly(
                        "P0 is at 50.0 m; it must be above 50.0 m", "P3 is at 160.4 m; it must not be above 160.3 m");
        assertThatThrownBy(() -> Siting.heightBand(route.withTakeOffAltitude(Double.NaN), 0, 1))
                .hasMessageContaining("take-off altitude");
    }

    @Test
    void aSiteMustBeWiderThanTheSection() {
        ProtectionArea area = Field.HANGZHOU.area(0, 0, 60, 100, 0, 60);
        assertThat(Siting.siteSizes(area, 40)).hasSize(2);
        assertThat(Siting.siteSizes(area, 40.1)).isEmpty();
    }
}
