package io.weilan.cli.replay;

import io.weilan.cli.common.FenceOptions;
import io.weilan.cli.common.OutputFile;
import io.weilan.cli.common.Progress;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.cli.common.ToleranceOptions;
import io.weilan.cli.map.MapPage;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.codec.route.RouteFiles;
import io.weilan.core.BadInputException;
import io.weilan.core.Route;
import io.weilan.fence.FenceSet;
import io.weilan.fence.MonitorSettings;
import io.weilan.fence.route.FlightMeasurer;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.link.onboard.OnboardSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "replay", description = "Runs the monitor over a recorded flight and prints the events.")
public final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FLIGHT", description = "A ground station's .tlog, or a CSV file of states.")
    private Path flight;

    @Mixin
    private FenceOptions fenceOptions = new FenceOptions();

    @Option(names = "--html", paramLabel = "PAGE", description = "Also write the flight as a map page.")
    private @Nullable Path html;

    @Option(names = "--config", paramLabel = "FILE", description = "The aircraft's settings file, for the monitor.")
    private @Nullable Path config;

    @Option(
            names = "--system",
            paramLabel = "ID",
            description = "Which vehicle of a .tlog to follow. Default: the first heard.")
    private int systemId = VehicleTracker.FIRST_HEARD;

    @Option(
            names = "--route",
            paramLabel = "FILE",
            description = "Keep the flight within this route's corridor, and measure it against the test tolerances.")
    private @Nullable Path routeFile;

    @Option(
            names = "--max-range",
            paramLabel = "METRES",
            description = "The aircraft's maximum range, which the long-range tolerances need.")
    private double maxRangeMetres = Double.NaN;

    @Mixin
    private ToleranceOptions tolerances = new ToleranceOptions();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        refuseUselessOptions();
        MonitorSettings settings = config == null
                ? MonitorSettings.DEFAULT
                : OnboardSettings.read(config).monitor();
        FenceSet fences = fenceOptions.compile(err);
        MapPage page = new MapPage(String.valueOf(flight.getFileName()));
        Replay replay = new Replay(settings, fences, html == null ? null : page);
        FlightMeasurer measurer = null;
        if (routeFile != null) {
            Route route = RouteFiles.read(routeFile);
            ReadingOptions.warn(route.warnings(), err);
            ProtectionArea area = ProtectionArea.of(route, tolerances.tolerances());
            measurer = new FlightMeasurer(route, maxRangeMetres);
            replay.follow(area, measurer);
            page.route(area);
        }

        FlightLog.Summary summary = Progress.during("replaying " + flight, err, () -> log().play(replay));
        List<String> warnings = new ArrayList<>(summary.warnings());
        if (replay.usablePositions() == 0) {
            warnings.add("the flight has no usable position, so nothing was judged");
        }
        if (fenceOptions.files().isEmpty() && routeFile == null) {
            warnings.add("with neither --fences nor --route there is nothing to conflict with");
        }
        ReadingOptions.warn(warnings, err);

        ReplayReport report =
                new ReplayReport(summary.positions(), replay, measurer == null ? List.of() : measurer.results());
        report.print(spec.commandLine().getOut());
        if (html != null) {
            report.addTo(page);
            warnings.forEach(page::warning);
            page.fences(fences).write(html);
            err.println("weilan: wrote " + html);
        }
        return 0;
    }

    private FlightLog log() throws IOException {
        if (Files.isDirectory(flight)) {
            throw new BadInputException(flight + ": is a folder, not a flight");
        }
        return TlogFlight.recognises(flight)
                ? new TlogFlight(flight, systemId)
                : new CsvFlight(flight, fenceOptions.timeZone());
    }

    private void refuseUselessOptions() throws IOException {
        if (routeFile == null && !Double.isNaN(maxRangeMetres)) {
            throw new BadInputException("--max-range needs --route");
        }
        if (html != null) {
            OutputFile.requireNotAmong(html, fenceOptions.files());
            OutputFile.requireNotAmong(
                    html,
                    Stream.of(flight, routeFile, config)
                            .filter(Objects::nonNull)
                            .toList());
        }
    }
}
