package io.weilan.link.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.weilan.core.Position;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the scripts in this package's resources on real pages in Chromium; each of their tests becomes one here. */
@Tag("browser")
class MapPageBrowserTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> aFlight() throws Exception {
        return run(Scenes.flight(Position.ofDegrees(22.6, 113.9)), "flight.js");
    }

    @TestFactory
    Stream<DynamicTest> theSameFlightAcrossTheAntimeridian() throws Exception {
        return run(Scenes.flight(Position.ofDegrees(22.6, 179.982)), "flight.js");
    }

    @TestFactory
    Stream<DynamicTest> manyFencesAndNoFlight() throws Exception {
        return run(Scenes.manyFences(), "many-fences.js");
    }

    @TestFactory
    Stream<DynamicTest> anHourOfFlightAndNoFences() throws Exception {
        return run(Scenes.longFlight(), "long-flight.js");
    }

    @TestFactory
    Stream<DynamicTest> nothingAtAll() throws Exception {
        return run(new MapPage("Empty"), "empty.js");
    }

    private Stream<DynamicTest> run(MapPage page, String scriptName) throws Exception {
        Path file = folder.resolve("page.html");
        page.write(file);
        String tests = resource(scriptName);
        String script = (resource("harness.js") + tests).replace("</script>", "<\\/script>");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("script-src ", "script-src " + PageTemplate.hash(script) + " ")
                        .replace("</body>", "<script>" + script + "</script></body>"));

        Matcher found = Pattern.compile("<body data-results=\"([^\"]*)\"").matcher(Chromium.load(file));
        assertThat(found.find()).as("the test script ran").isTrue();
        JsonNode results = new ObjectMapper().readTree(URLDecoder.decode(found.group(1), UTF_8));
        assertThat((long) results.size())
                .isEqualTo(
                        tests.lines().filter(line -> line.startsWith("test(")).count());
        return results.valueStream()
                .map(result -> dynamicTest(
                        result.get("name").asText(),
                        () -> assertThat(result.get("failure").asText())
                                .as(result.get("name").asText())
                                .isEmpty()));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = MapPageBrowserTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }
}
