package io.weilan.cli.route;

import io.weilan.cli.common.FenceOptions;
import io.weilan.cli.common.OutputFile;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.cli.common.ToleranceOptions;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Times;
import io.weilan.codec.route.RouteFiles;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.HeightFrame;
import io.weilan.core.Route;
import io.weilan.core.Waypoint;
import io.weilan.fence.FenceSet;
import io.weilan.fence.PlannedPath;
import io.weilan.fence.route.Detour;
import io.weilan.fence.route.Leg;
import io.weilan.fence.route.Pace;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteCheck;
import io.weilan.fence.route.RouteConflict;
import io.weilan.fence.route.Siting;
import io.weilan.link.map.MapPage;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "route",
        description =
                "Check a route's protection area (MH/T 4054) against fences, and offer a detour. Exits 1 if it does not pass.")
public final class RouteCommand implements Callable<Integer> {
    private static final int FAILED = 1;

    @Spec
    private CommandSpec spec;

    @Mixin
    private FenceOptions fences = new FenceOptions();

    @Mixin
    private ToleranceOptions tolerances = new ToleranceOptions();

    @Parameters(paramLabel = "ROUTE", description = "A take-off command, a .plan, QGC WPL 110 or a GeoJSON line.")
    private Path file;

    @Option(names = "--start", paramLabel = "TIME", description = "The planned take-off: ISO 8601, or now.")
    private String start = "";

    @Option(names = "--speed", paramLabel = "M/S", description = "On legs that have none (default 10).")
    private double speed = Pace.DEFAULT.groundMetresPerSecond();

    @Option(names = "--climb-rate", paramLabel = "M/S", description = "The fastest climb and descent (default 3).")
    private double climbRate = Pace.DEFAULT.climbMetresPerSecond();

    @Option(names = "--ways-home", description = "Also check the straight way home from each cruise point.")
    private boolean waysHome;

    @Option(names = "--take-off-altitude", paramLabel = "M", description = "Of the take-off site, above sea level.")
    private double takeOffAltitude = Double.NaN;

    @Option(
            names = "--terrain",
            paramLabel = "LOWEST,HIGHEST",
            split = ",",
            hideParamSyntax = true,
            description = "The terrain's lowest and highest points above sea level, to check the height band.")
    private List<Double> terrain = List.of();

    @Option(names = "--site-diameter", paramLabel = "M", description = "Of the sites for which the route gives none.")
    private double siteDiameter = Double.NaN;

    @Option(names = "--cells", paramLabel = "FILE", description = "A CSV of the grid cells' scores, for annex B.")
    private @Nullable Path cells;

    @Option(names = "--html", paramLabel = "PAGE", description = "Write the map page.")
    private @Nullable Path html;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        if (html != null) {
            OutputFile.requireNotAmong(html, List.of(file));
            OutputFile.requireNotAmong(html, fences.files());
        }
        Pace pace = new Pace(speed, climbRate);
        ProtectionArea area = ProtectionArea.of(route(), tolerances.tolerances());
        FenceSet set = fences.required().compile(err);
        warn(area.route(), set, err);

        List<RouteConflict> conflicts = RouteCheck.conflicts(area, set, pace);
        List<String> lines = new ArrayList<>(summary(area, pace));
        conflicts.forEach(conflict -> lines.add("conflict: " + conflict.describe()));
        if (conflicts.isEmpty()) {
            lines.add("fences: clear");
        }
        List<Waypoint> detour =
                conflicts.stream().anyMatch(conflict -> conflict.leg().isOnMainRoute())
                        ? offerDetour(area, set, pace, lines)
                        : List.of();
        // Each check adds its lines, so none may be skipped.
        boolean passed = conflicts.isEmpty();
        passed &= checkHeightBand(area.route(), lines);
        passed &= checkSites(area, lines);
        passed &= checkCells(lines);
        lines.forEach(line -> spec.commandLine().getOut().println(Texts.printable(line)));
        if (html != null) {
            MapPage page = new MapPage(String.valueOf(file.getFileName()))
                    .fact("Result", passed ? "passed" : "not passed")
                    .fact("Conflicts", Integer.toString(conflicts.size()))
                    .fences(set)
                    .route(area);
            conflicts.forEach(conflict -> page.conflict(conflict.position(), conflict.describe(), conflict.fenceId()));
            if (!detour.isEmpty()) {
                page.route("Detour", detour.stream().map(Waypoint::position).toList());
            }
            page.write(html);
        }
        return passed ? 0 : FAILED;
    }

    private static List<Waypoint> offerDetour(ProtectionArea area, FenceSet set, Pace pace, List<String> lines) {
        PlannedPath detour = Detour.of(area, set, pace);
        if (!detour.exists()) {
            lines.add("detour: none: " + detour.whyNone());
            return List.of();
        }
        lines.add(format(
                "detour: %.0f m, which is %.0f m longer; the main route is clear with these points",
                detour.lengthMetres(), detour.lengthMetres() - area.lengthMetres()));
        for (Waypoint point : detour.waypoints()) {
            lines.add(format(
                    "  %.7f, %.7f%s  %s",
                    point.position().latDegrees(),
                    point.position().lonDegrees(),
                    Double.isNaN(point.heightMetres()) ? "" : format(", %.1f m", point.heightMetres()),
                    point.name()));
        }
        return detour.waypoints();
    }

    private Route route() throws IOException {
        Route route = RouteFiles.read(file);
        if (!Double.isNaN(takeOffAltitude)) {
            route = route.withTakeOffAltitude(takeOffAltitude);
        }
        if (start.equalsIgnoreCase("now")) {
            route = route.withStart(System.currentTimeMillis());
        } else if (!start.isEmpty()) {
            try {
                route = route.withStart(Times.parseUtcMillis(start, fences.timeZone()));
            } catch (BadInputException e) {
                throw e.at("--start");
            }
        }
        return waysHome ? route.withWaysHome() : route;
    }

    private void warn(Route route, FenceSet set, PrintWriter err) {
        List<String> warnings = new ArrayList<>(route.warnings());
        List<Fence> all = set.data().fences();
        if (route.startUtcMillis() <= AircraftState.NO_TIME
                && all.stream().anyMatch(fence -> !fence.windows().isEmpty())) {
            warnings.add("with no --start, timed restrictions count as in force and timed open zones as closed");
        }
        if (Double.isNaN(route.takeOffAltitudeMetres()) && hasLimit(all, HeightFrame.SEA_LEVEL)) {
            warnings.add("with no --take-off-altitude, a limit above sea level is taken on the safe side");
        }
        if (hasLimit(all, HeightFrame.GROUND)) {
            warnings.add("limits above the ground are judged as if the ground were level with the take-off site");
        }
        ReadingOptions.warn(warnings.stream().map(line -> file + ": " + line).toList(), err);
    }

    private static boolean hasLimit(List<Fence> fences, HeightFrame frame) {
        return fences.stream()
                .flatMap(fence -> fence.volumes().stream())
                .anyMatch(volume ->
                        volume.floor().frame() == frame || volume.ceiling().frame() == frame);
    }

    private static List<String> summary(ProtectionArea area, Pace pace) {
        long start = area.route().startUtcMillis();
        return List.of(
                format(
                        "route: %d legs, %.0f m, %.0f s%s; branches: %d",
                        area.legs().stream().filter(Leg::isOnMainRoute).count(),
                        area.lengthMetres(),
                        RouteCheck.plannedSeconds(area, pace),
                        start > AircraftState.NO_TIME ? " from " + Instant.ofEpochMilli(start) : "",
                        area.route().branches().size()),
                format(
                        "protection area: half-width %.1f m, half-height %.1f m, %.1f m wider outside turns",
                        area.tolerances().halfWidthMetres(),
                        area.tolerances().halfHeightMetres(),
                        area.tolerances().turnWideningMetres()));
    }

    private boolean checkHeightBand(Route route, List<String> lines) {
        if (terrain.isEmpty()) {
            lines.add("height band: not checked (give --terrain)");
            return true;
        }
        if (terrain.size() != 2) {
            throw new BadInputException("--terrain takes two numbers: the lowest point and the highest");
        }
        if (Double.isNaN(route.takeOffAltitudeMetres())) {
            throw new BadInputException("--terrain needs --take-off-altitude, as the route gives none");
        }
        return report("height band", Siting.heightBand(route, terrain.get(0), terrain.get(1)), "met", lines);
    }

    private boolean checkSites(ProtectionArea area, List<String> lines) {
        if (siteDiameter <= 0) {
            throw new BadInputException("--site-diameter must be above 0");
        }
        long unknown = area.route().sites().stream()
                .filter(site -> Double.isNaN(site.diameterMetres()) && Double.isNaN(siteDiameter))
                .count();
        String otherwise = unknown == 0
                ? "met"
                : format(
                        "not checked for %d sites, which must be more than %.1f m across (give --site-diameter)",
                        unknown, Siting.siteDiameterMetres(area.tolerances()));
        return report("site size", Siting.siteSizes(area, siteDiameter), otherwise, lines);
    }

    private boolean checkCells(List<String> lines) throws IOException {
        boolean passed = true;
        for (GridCells.Cell cell : cells == null ? List.<GridCells.Cell>of() : GridCells.read(cells)) {
            boolean passes = cell.confidence().passes();
            lines.add("confidence: cell " + cell.name() + " scores "
                    + cell.confidence().value() + (passes ? ", passes" : ", is below 1"));
            passed &= passes;
        }
        return passed;
    }

    private static boolean report(String rule, List<String> faults, String otherwise, List<String> lines) {
        (faults.isEmpty() ? List.of(otherwise) : faults).forEach(line -> lines.add(rule + ": " + line));
        return faults.isEmpty();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
