package io.weilan.codec.route;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Waypoint;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class RouteFilesTest {
    private static final String HOME = "0 1 0 16 0 0 0 0 30 120 12 1";

    @Test
    void aTakeOffCommandGivesSitesPointsAndBranches() throws IOException {
        Route route = RouteFiles.read(sample("take-off.json"));

        assertThat(route.id()).isEqualTo("7");
        assertThat(route.startUtcMillis()).isEqualTo(1_803_859_200_000L);
        assertThat(route.takeOffAltitudeMetres()).isEqualTo(12.5);
        assertThat(track(route.track()))
                .containsExactly(
                        "30.0 120.0 0.0",
                        "30.0 120.0 30.0",
                        "30.0 120.0 50.0",
                        "30.001 120.0 60.0",
                        "30.005 120.0 60.0",
                        "30.005 120.005 60.0",
                        "30.005 120.006 58.0",
                        "30.005 120.006 38.0",
                        "30.005 120.006 8.0");
        assertThat(track(route.track(route.branches().get(0))))
                .containsExactly("30.005 120.0 60.0", "30.006 120.0 40.0", "30.007 120.0 40.0", "30.007 120.0 0.0");
        assertThat(route.warnings()).isEmpty();
    }

    @Test
    void anAirportWithoutAPositionLiesBelowTheNearestPoint() {
        Route route = read("""
                {"head":{"time_stamp":1803859200},"main_route":{"takeoff_airport":{"height_above_sea_level":5},
                 "cruise_points":[{"id":"1","lat":30,"lon":120,"rel_height":50},{"id":"2","lat":31,"lon":120}]},
                 "sub_routes":[{"main_route_entry_index":1}]}""");

        assertThat(route.takeOff().position()).isEqualTo(Position.ofDegrees(30, 120));
        assertThat(route.startUtcMillis()).isEqualTo(1_803_859_200_000L);
        assertThat(route.branches().get(0).cruiseIndex()).isZero();
        assertThat(route.warnings()).hasSize(2).anyMatch(line -> line.contains("read as the id"));
    }

    @Test
    void aPlanIsFlownThroughItsSurveyAndHome() throws IOException {
        Route route = RouteFiles.read(sample("survey.plan"));

        assertThat(track(route.track()))
                .containsExactly(
                        "30.0 120.0 0.0",
                        "30.0 120.0 40.0",
                        "30.002 120.0 50.0",
                        "30.002 120.002 50.0",
                        "30.003 120.002 50.0",
                        "30.0 120.0 50.0",
                        "30.0 120.0 0.0");
        assertThat(route.cruise().get(1).holdSeconds()).isEqualTo(5);
        assertThat(route.cruise()).extracting(Waypoint::speedMetresPerSecond).containsExactly(5., 5., 8., 8., 8.);
        assertThat(route.alternates()).hasSize(1);
    }

    @Test
    void aWaypointFileReadsAlikeInAnyEncodingAndWithDecimalCommas() throws IOException {
        String text = new String(sample("delivery.waypoints"), UTF_8);
        Route route = read(text);

        assertThat(track(route.track()))
                .containsExactly(
                        "30.0 120.0 0.0",
                        "30.0 120.0 40.0",
                        "30.004 120.0 60.0",
                        "30.004 120.003 60.0",
                        "30.004 120.003 0.0",
                        "30.004 120.003 45.0",
                        "30.004 120.003 45.0",
                        "30.0 120.0 45.0",
                        "30.0 120.0 0.0");
        assertThat(RouteFiles.read(text.replace('.', ',').replace("\n", "\r\n").getBytes(UTF_16)))
                .isEqualTo(route);
    }

    @Test
    void aJumpAddsTheLegBackToItsTarget() {
        Route route = mission(
                HOME, "1 0 3 16 0 0 0 0 30.1 120 50 1", "2 0 3 16 0 0 0 0 30.2 120 50 1", "3 0 2 177 1 2 0 0 0 0 0 1");

        assertThat(route.cruise())
                .extracting(Waypoint::name)
                .containsExactly("item 1", "item 2", "item 1", "item 2", "item 1", "item 2");
    }

    @Test
    void aCircleIsPartOfTheTrack() {
        Route route = mission(HOME, "1 0 3 18 1 0 80 0 30.1 120 50 1");

        assertThat(route.cruise().subList(1, route.cruise().size() - 1))
                .hasSize(73)
                .allSatisfy(point -> assertThat(point.position().metresTo(Position.ofDegrees(30.1, 120)))
                        .isCloseTo(80, within(0.02)));
    }

    @Test
    void aHeightThatCannotBeKnownIsNotGuessed() {
        Route route = mission(HOME, "1 0 0 16 0 0 0 0 30.1 120 62 1", "2 0 10 16 0 0 0 0 30.2 120 50 1");

        assertThat(route.cruise()).extracting(Waypoint::heightMetres).containsExactly(50.0, Double.NaN);
        assertThat(route.warnings()).anyMatch(line -> line.startsWith("item 2: the height is above terrain"));
    }

    @Test
    void geoJsonHasBranchesAndSites() throws IOException {
        Route route = RouteFiles.read(sample("line.geojson"));

        assertThat(route.cruise()).extracting(Waypoint::heightMetres).containsExactly(50.0, 60.0, 60.0);
        assertThat(route.startUtcMillis()).isEqualTo(1_803_859_200_000L);
        assertThat(route.branches().get(0).cruiseIndex()).isEqualTo(1);
        assertThat(route.alternates().get(0).diameterMetres()).isEqualTo(45);
    }

    @Test
    void aGeoJsonLineKeepsToItsParallelOverTheAntimeridian() {
        Route route = read("{\"type\":\"LineString\",\"coordinates\":[[179.8,60],[-179.8,60]]}");

        assertThat(route.cruise()).hasSizeGreaterThan(16).allSatisfy(point -> {
            assertThat(point.position().latDegrees()).isEqualTo(60);
            assertThat(Math.abs(point.position().lonDegrees())).isGreaterThanOrEqualTo(179.8);
        });
    }

    @Test
    void whatCannotBeARouteIsRefusedByPlaceAndCause() {
        refused("", "it is empty");
        refused("time,lat,lon", "it is not a route");
        refused("QGC WPL 110\n" + HOME, "no waypoint");
        refused("QGC WPL 110\n" + HOME + "\n1 0 3 16 0 0 0 0 30.1 120", "line 3: a row must have 12 values");
        refused("QGC WPL 110\n" + HOME + "\n1 0 3 16 0 0 0 0 120 30 50 1", "item 1: latitude 120.0");
        refused("QGC WPL 110\n" + HOME + "\n1 0 1 16 0 0 0 0 20 30 50 1", "item 1: frame 1");
        refused("QGC WPL 110\n" + HOME + "\n1 0 3 34 0 0 0 0 30 120 50 1", "item 1: command 34");
        refused("QGC WPL 110\n" + HOME + "\n1 0 3 177 9 1 0 0 0 0 0 1", "jumps to 9");
        refused("QGC WPL 110\n" + HOME + "\n1 0 3 177 1 1e9 0 0 0 0 0 1", "with its repeats");
        refused("{\"mission\":{\"items\":[{\"complexItemType\":\"StructureScan\"}]}}", "StructureScan");
        refused("{\"type\":\"MultiLineString\",\"coordinates\":[[[1,1],[1,2]],[[3,3],[3,4]]]}", "one route");
        refused("{\"main_route\":{\"cruise_points\":[{\"lat\":30}]}}", "lon is missing");
        refused(
                "{\"main_route\":{\"cruise_points\":[{\"lat\":3,\"lon\":1}]},"
                        + "\"sub_routes\":[{\"main_route_entry_index\":0,\"way\":[{\"lat\":4,\"lon\":1}]}]}",
                "way is not a list that a branch has");
    }

    private static void refused(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static Route mission(String... rows) {
        return read("QGC WPL 110\n" + String.join("\n", rows));
    }

    private static Route read(String text) {
        return RouteFiles.read(text.getBytes(UTF_8));
    }

    private static List<String> track(List<Waypoint> points) {
        return points.stream()
                .map(p -> p.position().latDegrees() + " " + p.position().lonDegrees() + " " + p.heightMetres())
                .toList();
    }

    private static byte[] sample(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(RouteFilesTest.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        }
    }
}
