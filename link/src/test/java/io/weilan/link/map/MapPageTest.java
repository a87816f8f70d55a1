package io.weilan.link.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.weilan.codec.internal.fences.FenceWords;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.HeightLimit;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapPageTest {
    private static final Sector CIRCLE = Sector.circle(Position.ofDegrees(30, 120), 100);

    @TempDir
    Path folder;

    @Test
    void markupInANameReachesThePageOnlyAsData() throws IOException {
        String html = html(Scenes.flight(Position.ofDegrees(22.6, 113.9)));

        assertThat(html).doesNotContain("<img", "<!--");
        assertThat(data(html).at("/fences/0/name").asText()).isEqualTo(Scenes.MARKUP);
    }

    @Test
    void namesNoOtherFileOrHost() throws IOException {
        assertThat(html(new MapPage("Empty")))
                .contains("default-src 'none'")
                .doesNotContainPattern("https?:|\\bsrc=|\\bhref=|url\\(|@import");
    }

    @Test
    void aBrokenCharacterInANameDoesNotStopThePage() throws IOException {
        assertThat(data(html(new MapPage("a\ud800b"))).get("title").asText()).isEqualTo("a?b");
    }

    @Test
    void anHourOfFlightKeepsEverySampleInUnderTwoMegabytes() throws IOException {
        String html = html(Scenes.longFlight());

        assertThat(data(html).at("/track/at/steps").size()).isEqualTo(36_001);
        assertThat(html.length()).isLessThan(2_000_000);
    }

    @Test
    void aLongLegFollowsTheGeodesic() throws IOException {
        MapPage page = new MapPage("Leg").route("", List.of(Position.ofDegrees(60, 0), Position.ofDegrees(60, 2)));
        JsonNode steps = data(html(page)).at("/routes/0/legs/0");
        long latE7 = 0;
        long northernmostE7 = 0;
        for (int i = 1; i < steps.size(); i += 2) {
            latE7 += steps.get(i).asLong();
            northernmostE7 = Math.max(northernmostE7, latE7);
        }

        // On a sphere the vertex is at atan(tan 60° / cos 1°) = 60.00378°.
        assertThat(northernmostE7).isBetween(600_037_000L, 600_038_500L);
    }

    @Test
    void tellsHeightsAndTimesInWords() {
        TimeWindow.Dated until1970 = new TimeWindow.Dated(TimeWindow.SINCE_ALWAYS, 60_000);
        Fence fence = Fence.noFly("a", CIRCLE)
                .withVolumes(List.of(
                        Volume.of(CIRCLE),
                        new Volume(CIRCLE, HeightLimit.aboveGround(30.48), HeightLimit.aboveSeaLevel(1000)),
                        new Volume(CIRCLE, HeightLimit.aboveTakeOff(50), HeightLimit.NO_CEILING)))
                .withWindows(List.of(
                        TimeWindow.Daily.utc(3600, 86_400),
                        new TimeWindow.Daily(
                                1,
                                7200,
                                Set.of(DayOfWeek.SUNDAY, DayOfWeek.MONDAY),
                                ZoneOffset.ofHours(8),
                                until1970)));

        assertThat(FenceWords.heights(fence))
                .containsExactly(
                        "any height",
                        "from 30.48 m above ground to 1000 m above sea level",
                        "from 50 m above take-off");
        assertThat(FenceWords.times(fence))
                .containsExactly(
                        "daily 01:00 to 24:00 UTC", "Mon, Sun 00:00:01 to 02:00 UTC+08:00, until 1970-01-01T00:01:00Z");
    }

    @Test
    void aFenceWithTheSameIdAsAnotherIsDrawnToo() throws IOException {
        FenceData twice = FenceData.of(List.of(Fence.noFly("a", CIRCLE), Fence.noFly("a", CIRCLE)));

        assertThat(data(html(new MapPage("Twice").fences(twice))).get("fences")).hasSize(2);
    }

    private String html(MapPage page) throws IOException {
        Path file = folder.resolve("new folder").resolve("page.html");
        page.write(file);
        return Files.readString(file);
    }

    private static JsonNode data(String html) throws IOException {
        String opening = "type=\"application/json\">";
        int start = html.indexOf(opening) + opening.length();
        return new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
    }
}
