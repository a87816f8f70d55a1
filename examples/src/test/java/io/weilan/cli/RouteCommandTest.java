package io.weilan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RouteCommandTest {
    /** North, then east, then straight home. */
    private static final String MISSION = """
            QGC WPL 110
            0 1 0 16 0 0 0 0 30.00 120.00 12 1
            1 0 3 22 0 0 0 0 0 0 60 1
            2 0 3 16 0 0 0 0 30.01 120.00 60 1
            3 0 3 16 0 0 0 0 30.01 120.01 60 1
            """;

    private static final String RETURN = "4 0 3 20 0 0 0 0 0 0 0 1\n";

    private static final String STRIP = """
            {"type":"Feature","properties":{"id":"strip"},"geometry":{"type":"Polygon","coordinates":
             [[[120.004,30.005],[120.006,30.005],[120.006,30.00501],[120.004,30.00501],[120.004,30.005]]]}}""";

    private static final String FACTORS = "cell,people,facilities,search,secondary harm,weather,electromagnetic,"
            + "obstacles,route navigation,site navigation,communication,surveillance,privacy,noise\n";

    @TempDir
    Path folder;

    @Test
    void aClearRouteExitsZero() throws IOException {
        Outcome outcome = route(MISSION);

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).contains("half-width 20.0 m, half-height 10.0 m", "fences: clear");
        assertThat(outcome.err()).contains("the mission ends in the air");
    }

    @Test
    void aConflictOnTheWayHomeExitsOneAndIsDrawn() throws IOException {
        Path page = folder.resolve("page.html");
        Outcome outcome = route(MISSION + RETURN, "--start", "2027-03-01T00:00:00Z", "--html", page.toString());

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).contains("conflict: strip on leg 4 (item 3 to item 4) at 30.005", "2027-03-01T00:04");
        assertThat(page).content().contains("strip on leg 4");
        assertThat(route(MISSION, "--ways-home").out()).contains("strip on way home from item 3");
    }

    @Test
    void aDetourIsOfferedOrTheReasonThatThereIsNone() throws IOException {
        Outcome outcome = route(MISSION + RETURN);

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out())
                .containsSubsequence("the main route is clear with these points", "item 3", "detour 1", "item 4");
        assertThat(route(MISSION + "4 0 3 16 0 0 0 0 30.005 120.005 60 1\n").out())
                .contains("detour: none: from item 3 to item 4, the goal is in strip");
    }

    @Test
    void widerTolerancesReachFurther() throws IOException {
        Outcome outcome = route(MISSION, "--horizontal-tolerance", "120,160,0");

        assertThat(outcome.out()).contains("half-width 400.0 m", "conflict: strip on leg 2");
    }

    @Test
    void theHeightBandAndTheSiteSizeAreChecked() throws IOException {
        assertThat(route(MISSION, "--terrain", "10,30", "--site-diameter", "41").exitCode())
                .isZero();
        Outcome outcome = route(MISSION, "--terrain", "32,40", "--site-diameter", "40");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).contains("item 2 is at 72.0 m; it must be above 72.0 m", "take-off is 40.0 m across");
    }

    @Test
    void aCellThatScoresExactlyOnePasses() throws IOException {
        String one = FACTORS + "A1,1,1,1,1,1,1,1,1,1,1,1,1,1\n";

        assertThat(route(MISSION, "--cells", write("one.csv", one)).exitCode()).isZero();
        Outcome outcome = route(MISSION, "--cells", write("two.csv", one + "A2,1,1,-1,1,1,1,1,1,1,1,1,1,1\n"));
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).contains("A1 scores 1.00, passes", "A2 scores 0.94, is below 1");
    }

    @Test
    void refusedInputExitsTwoAndPrintsNoResult() throws IOException {
        for (Outcome outcome : new Outcome[] {
            route("nothing of the kind"),
            route(MISSION, "--start", "soon"),
            route(MISSION, "--terrain", "10"),
            route(MISSION, "--vertical-tolerance", "-1"),
            route(MISSION, "--cells", write("bad.csv", FACTORS + "A1,0,1,1,1,1,1,1,1,1,1,1,1,1\n"))
        }) {
            assertThat(outcome.exitCode()).isEqualTo(2);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err()).contains("weilan: ");
        }
    }

    private Outcome route(String route, String... options) throws IOException {
        Stream<String> files = Stream.of("route", "--fences", write("strip.geojson", STRIP), write("route", route));
        return Outcome.of(Stream.concat(files, Stream.of(options)).toArray());
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
