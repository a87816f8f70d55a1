package io.weilan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Wgs84;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flights go east at 10 m/s. A fence lies across them from 1005 m to 1205 m, and another around 0,0. */
class ReplayCommandTest {
    private static final double LAT = 22.6;
    private static final Instant START = Instant.parse("2027-03-01T00:00:00Z");
    private static final String HEADER = "time,lat,lon,height,vn,ve,vu\n";

    @TempDir
    Path folder;

    private Path fences;

    @BeforeEach
    void writeFences() throws IOException {
        fences = write(
                "fences.geojson",
                "{\"type\":\"FeatureCollection\",\"features\":["
                        + box("strip", "Power\\u001b[2J line", lon(1005), LAT - 0.01, lon(1205), LAT + 0.01) + ","
                        + box("gulf", "", -1, -1, 1, 1) + "]}");
    }

    @Test
    void printsTheCountAndThenEachEventAtItsTime() throws IOException {
        Outcome outcome = Outcome.of("replay", "--fences", fences, crossing());

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).startsWith("151 positions, 151 usable, over 0:02:30.0");
        assertThat(statuses(outcome)).startsWith("0:00:41.0 CAUTION", "0:01:11.0 WARNING", "0:01:41.0 BREACH");
        assertThat(statuses(outcome)).hasSize(4).last().asString().matches("0:02:0\\d.0 CLEAR");
        assertThat(outcome.out())
                .contains("2027-03-01T00:00:41.0Z  CAUTION   59.5 s to Power", "ADVICE    hold", "ADVICE    no action")
                .doesNotContain("\u001b");
    }

    @Test
    void worksOutVelocitiesThatTheFileLacks() throws IOException {
        Path flight = write("bare.csv", "time,lat,lon,height\n" + rows(150, s -> LAT + "," + lon(10 * s) + ",50"));
        Outcome outcome = Outcome.of("replay", "--fences", fences, flight);

        assertThat(statuses(outcome)).startsWith("0:00:41.0 CAUTION", "0:01:11.0 WARNING", "0:01:41.0 BREACH");
        assertThat(outcome.err()).contains("velocities are worked out");
    }

    @Test
    void aLogGivesTheSameEventsWhateverItsNameAndWithItsEndCutOff() throws IOException {
        TlogWriter log = new TlogWriter();
        for (int second = 0; second <= 151; second++) {
            log.report(second, 7, true, LAT, lon(10 * second), 10);
        }
        byte[] bytes = log.toByteArray();
        Path flight = Files.write(folder.resolve("flight.bin"), Arrays.copyOf(bytes, bytes.length - 5));

        assertThat(Outcome.of("replay", "--fences", fences, flight).out())
                .isEqualTo(Outcome.of("replay", "--fences", fences, crossing()).out());
    }

    @Test
    void positionsBeforeTheFixAreCountedAndRaiseNoBreach() throws IOException {
        TlogWriter log = new TlogWriter();
        for (int second = 0; second < 30; second++) {
            boolean hasFix = second >= 20;
            log.report(second, 1, hasFix, second < 10 ? 0 : LAT, second < 10 ? 0 : lon(hasFix ? 0 : 1100), 0);
        }
        Outcome outcome = Outcome.of("replay", "--fences", fences, write(log));

        assertThat(outcome.out())
                .startsWith("30 positions, 10 usable")
                .contains("not usable (no fix)")
                .containsPattern("0:00:20.0 .* POSITION  usable");
        assertThat(statuses(outcome)).isEmpty();
    }

    @Test
    void silenceLosesThePositionAndEndsNoBreach() throws IOException {
        TlogWriter log = new TlogWriter();
        log.report(0, 1, true, LAT, lon(1100), 0);
        log.report(60, 1, true, LAT, lon(1100), 0);
        Outcome outcome = Outcome.of("replay", "--fences", fences, write(log));

        assertThat(outcome.out()).containsPattern("0:00:0[1-4].\\d .* POSITION  not usable");
        assertThat(statuses(outcome)).containsExactly("0:00:00.0 BREACH");
    }

    @Test
    void followsOneVehicleAndNamesTheOthers() throws IOException {
        TlogWriter log = new TlogWriter();
        for (int second = 0; second < 5; second++) {
            log.report(second, 1, true, LAT, lon(0), 0);
            log.report(second, 2, true, LAT, lon(1100), 0);
        }
        Path flight = write(log);
        Outcome first = Outcome.of("replay", "--fences", fences, flight);

        assertThat(first.out()).startsWith("5 positions").doesNotContain("BREACH");
        assertThat(first.err()).contains("5 positions of system 2");
        assertThat(Outcome.of("replay", "--fences", fences, "--system", 2, flight)
                        .out())
                .contains("BREACH");
        assertRefused("no heartbeat from system 3", "replay", "--system", 3, flight);
    }

    @Test
    void writesThePageWithTheFencesAndTheEvents() throws IOException {
        Path page = folder.resolve("map.html");
        Outcome.of("replay", "--fences", fences, "--html", page, crossing());

        assertThat(Files.readString(page))
                .contains("\"title\":\"crossing.csv\"", "\"id\":\"gulf\"", "\"at\":101000,\"level\":\"ALARM\"")
                .contains("\"words\":[\"CLEAR\",\"CAUTION\",\"WARNING\",\"BREACH\"]");
    }

    @Test
    void takesTheMonitorsSettingsFromTheAircraftsFile() throws IOException {
        Path settings = write("weilan.properties", "monitor.horizontal-margin=100\nmonitor.breach-action=land\n");
        Outcome outcome = Outcome.of("replay", "--fences", fences, "--config", settings, crossing());

        assertThat(statuses(outcome)).startsWith("0:00:31.0 CAUTION", "0:01:01.0 WARNING", "0:01:31.0 BREACH");
        assertThat(outcome.out()).containsPattern("0:01:31.0 .* ADVICE +land");
    }

    @Test
    void measuresAFlightAgainstItsRoute() throws IOException {
        Outcome outcome = Outcome.of("replay", "--route", route(), offTrack(7));

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .containsPattern("8.1.2 b +straight cross-track +missed +5.00 m +(6.9|7.0)\\d m +0:00:40.0")
                .containsPattern("straight height +met +5.00 m +2.00 m")
                .containsPattern("long-range height +not flown")
                .containsPattern("landing point +not flown")
                .doesNotContain("BREACH");
        assertThat(Outcome.of("replay", "--route", route(), "--max-range", 1000, offTrack(3))
                        .out())
                .containsPattern("straight cross-track +met")
                .containsPattern("long-range height +met");
    }

    @Test
    void leavingTheCorridorIsABreach() throws IOException {
        Path page = folder.resolve("map.html");

        assertThat(Outcome.of("replay", "--route", route(), "--html", page, offTrack(25))
                        .out())
                .containsPattern("0:00:40.0 .* BREACH +outside the corridor");
        assertThat(Files.readString(page))
                .contains("Straight cross-track missed")
                .doesNotContain("\"protection\":[]");
        assertThat(Outcome.of("replay", "--route", route(), "--horizontal-tolerance", 15, offTrack(25))
                        .out())
                .contains("straight cross-track")
                .doesNotContain("BREACH");
    }

    @Test
    void saysSoWhenNothingCouldBeJudged() throws IOException {
        Outcome outcome = Outcome.of("replay", "--fences", fences, write("empty.csv", HEADER));

        assertThat(outcome.out()).startsWith("0 positions");
        assertThat(outcome.err()).contains("nothing was judged");
    }

    @Test
    void refusesWhatIsNoFlightAndKeepsItsInputs() throws IOException {
        Path flight = crossing();
        String before = Files.readString(flight);

        assertRefused("no MAVLink frames", "replay", write("notes.tlog", "some words"));
        assertRefused("no header row", "replay", write("notes.csv", "some words"));
        assertRefused("no such file", "replay", folder.resolve("missing.tlog"));
        assertRefused("is a folder", "replay", folder);
        assertRefused("is an input", "replay", "--html", flight, flight);
        assertThat(flight).hasContent(before);
    }

    private static void assertRefused(String cause, Object... args) {
        Outcome outcome = Outcome.of(args);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
        assertThat(outcome.out()).isEmpty();
    }

    private static List<String> statuses(Outcome outcome) {
        return outcome.out()
                .lines()
                .map(line -> line.strip().split(" +", -1))
                .filter(words -> words.length > 2 && words[2].matches("CLEAR|CAUTION|WARNING|BREACH"))
                .map(words -> words[0] + " " + words[2])
                .toList();
    }

    private Path crossing() throws IOException {
        return write("crossing.csv", HEADER + rows(150, s -> LAT + "," + lon(10 * s) + ",50,0,10,0"));
    }

    private Path route() throws IOException {
        return write(
                "route.geojson",
                "{\"type\":\"LineString\",\"coordinates\":[[" + lon(0) + "," + LAT + ",50],[" + lon(2000) + "," + LAT
                        + ",50]]}");
    }

    /** Along the route and 2 m above it, but so far to its north in the fortieth second. */
    private Path offTrack(double metres) throws IOException {
        double lat = LAT + metres / Wgs84.metresPerDegreeOfLatitude(LAT);
        return write("flown.csv", HEADER + rows(100, s -> (s == 40 ? lat : LAT) + "," + lon(10 * s) + ",52,0,10,0"));
    }

    private static String rows(int lastSecond, IntFunction<String> afterTime) {
        return IntStream.rangeClosed(0, lastSecond)
                .mapToObj(second -> START.plusSeconds(second) + "," + afterTime.apply(second) + "\n")
                .collect(Collectors.joining());
    }

    private static double lon(double eastMetres) {
        return 113.9 + eastMetres / Wgs84.metresPerDegreeOfLongitude(LAT);
    }

    private static String box(String id, String name, double west, double south, double east, double north) {
        return String.format(Locale.ROOT, """
                {"type":"Feature","id":"%s","properties":{"name":"%s"},"geometry":{"type":"Polygon",
                 "coordinates":[[[%3$s,%4$s],[%5$s,%4$s],[%5$s,%6$s],[%3$s,%6$s],[%3$s,%4$s]]]}}
                """, id, name, west, south, east, north);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path write(TlogWriter log) throws IOException {
        return Files.write(folder.resolve("flight.tlog"), log.toByteArray());
    }
}
