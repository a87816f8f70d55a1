package io.weilan.cli.replay;

import io.weilan.cli.common.FenceOptions;
import io.weilan.cli.common.OutputFile;
import io.weilan.cli.common.Progress;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.cli.common.ToleranceOptions;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Times;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.codec.route.RouteFiles;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Route;
import io.weilan.fence.FenceSet;
import io.weilan.fence.MonitorSettings;
import io.weilan.fence.route.Criterion;
import io.weilan.fence.route.Measurement;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.link.map.MapPage;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.replay.Replay;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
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
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SX", Locale.ROOT).withZone(ZoneOffset.UTC);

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
        Replay replay =
                new Replay(fences, settings).timeZone(fenceOptions.timeZone()).systemId(systemId);
        if (routeFile != null) {
            Route route = RouteFiles.read(routeFile);
            ReadingOptions.warn(route.warnings(), err);
            replay.route(ProtectionArea.of(route, tolerances.tolerances()), maxRangeMetres);
        }
        if (html != null) {
            replay.drawOn(page);
        }
        Replay.Result result = Progress.during("replaying " + flight, err, () -> replay.play(flight));
        ReadingOptions.warn(result.warnings(), err);
        if (fenceOptions.files().isEmpty() && routeFile == null) {
            String warning = "with neither --fences nor --route there is nothing to conflict with";
            ReadingOptions.warn(List.of(warning), err);
            page.warning(warning);
        }
        print(result, spec.commandLine().getOut());
        if (html != null) {
            page.write(html);
            err.println("weilan: wrote " + html);
        }
        return 0;
    }

    private static void print(Replay.Result result, PrintWriter out) {
        out.println(result.positions() + (result.positions() == 1 ? " position, " : " positions, ")
                + result.usablePositions() + " usable, over " + Times.formatElapsed(result.durationMillis()));
        for (Replay.Event event : result.events()) {
            String utc = event.utcMillis() > AircraftState.NO_TIME
                    ? UTC.format(Instant.ofEpochMilli(event.utcMillis()))
                    : "-";
            out.printf(
                    "%9s  %-22s  %-8s  %s%n",
                    Times.formatElapsed(event.elapsedMillis()), utc, event.kind(), Texts.printable(event.text()));
        }
        if (!result.measurements().isEmpty()) {
            printMeasurements(result.measurements(), out);
        }
    }

    private static void printMeasurements(List<Measurement> measurements, PrintWriter out) {
        String row = "%-8s %-23s %-10s %11s %11s %10s%n";
        out.println();
        out.printf(row, "clause", "tolerance", "result", "limit", "worst", "at");
        for (Measurement measurement : measurements) {
            Criterion criterion = measurement.criterion();
            boolean flown = measurement.result() != Measurement.Result.NOT_FLOWN;
            out.printf(
                    row,
                    criterion.clause(),
                    criterion.label(),
                    Texts.words(measurement.result().name()),
                    amount(criterion.limit(), criterion),
                    flown ? amount(measurement.worst(), criterion) : "-",
                    flown ? Times.formatElapsed(measurement.atMillis()) : "-");
        }
        out.println("Measured from the aircraft's own positions. Only a laboratory awards an automation level.");
    }

    private static String amount(double value, Criterion criterion) {
        return String.format(Locale.ROOT, "%.2f %s", value, criterion.unit());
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
