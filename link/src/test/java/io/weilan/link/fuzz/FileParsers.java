package io.weilan.link.fuzz;

import io.weilan.codec.flights.StatesCsv;
import io.weilan.codec.route.RouteFiles;
import io.weilan.core.AircraftState;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.Tolerances;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;

/** Routes, tables of states, and settings. */
final class FileParsers {
    private FileParsers() {}

    static List<Parser> routes() throws IOException {
        List<byte[]> seeds = Inputs.files(Inputs.CODEC_SAMPLES.resolve("route"), ".*");
        return List.of(
                new Parser(RouteFiles::read, seeds),
                new Parser(input -> ProtectionArea.of(RouteFiles.read(input), Tolerances.EXAMPLE), seeds));
    }

    static List<Parser> tables(Path scratch) throws IOException {
        Path file = scratch.resolve("table");
        List<byte[]> states = Inputs.texts("""
                time,lat,lon,height,vn,ve,vu,alt,agl
                2027-03-01T00:00:00.250Z,40.0000001,116.5,30,1.5,-2,0,80,nan
                2027-03-01 08:00:01+08:00,-33.5,-70.5,"1e2",,,,,
                """, """
                sep=;
                时间;纬度;经度;高度(m)
                2027/3/1 8:00:00;N40°12′30.5″;116°01.8'E;30,5
                1803859200000;40,1;116,1;
                """);
        List<byte[]> settings = Inputs.files(Inputs.LINK_SAMPLES.resolve("onboard"), ".*\\.properties");
        settings.addAll(Inputs.texts("""
                fences.files = a.kml, "b c.json"
                fences.time-zone = Asia/Shanghai
                fences.min-version = 7
                fences.authorised = K1,\\
                  \\u004b2
                monitor.position-timeout = 1500ms
                monitor.breach-action = land
                monitor.braking : 2.5
                take-off.max-fence-age-days = 3
                """));
        return List.of(
                new Parser(input -> states(Files.write(file, input)), states),
                new Parser(input -> settings(Files.write(file, input)), settings));
    }

    private static void states(Path file) throws IOException {
        try (StatesCsv states = StatesCsv.open(file, ZoneId.of("Europe/Zurich"))) {
            AircraftState state = new AircraftState();
            for (long row = 1; states.next(state); row++) {
                if (states.row() != row) {
                    throw new AssertionError("row " + row + " is numbered " + states.row());
                }
            }
        }
    }

    /** Only read: nothing opens the files or the addresses that they name. */
    private static void settings(Path file) throws IOException {
        OnboardSettings settings = OnboardSettings.read(file);
        Settings.all().forEach(settings::get);
        settings.monitor();
    }
}
