package io.weilan.cli.replay;

import io.weilan.cli.map.MapPage;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.AircraftState;
import io.weilan.fence.route.Criterion;
import io.weilan.fence.route.Measurement;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/**
 * What a replay found, for the terminal and for the map page.
 *
 * @param measurements empty without a route
 */
record ReplayReport(long positions, Replay replay, List<Measurement> measurements) {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SX", Locale.ROOT).withZone(ZoneOffset.UTC);

    void print(PrintWriter out) {
        out.println(positions + (positions == 1 ? " position, " : " positions, ") + replay.usablePositions()
                + " usable, over " + elapsed(replay.durationMillis()));
        for (Replay.Event event : replay.events()) {
            String utc = event.utcMillis() > AircraftState.NO_TIME
                    ? UTC.format(Instant.ofEpochMilli(event.utcMillis()))
                    : "-";
            out.printf(
                    "%9s  %-22s  %-8s  %s%n",
                    elapsed(event.elapsedMillis()), utc, event.kind(), Texts.printable(event.text()));
        }
        if (!measurements.isEmpty()) {
            printMeasurements(out);
        }
    }

    void addTo(MapPage page) {
        page.fact("Positions", String.valueOf(positions))
                .fact("Usable", String.valueOf(replay.usablePositions()))
                .fact("Duration", elapsed(replay.durationMillis()));
        for (Replay.Event event : replay.events()) {
            String text = words(event.kind()) + ": " + event.text();
            page.event(event.elapsedMillis(), event.level(), capitalised(text), event.fenceId());
        }
        for (Measurement measurement : measurements) {
            Criterion criterion = measurement.criterion();
            if (measurement.result() != Measurement.Result.NOT_FLOWN) {
                boolean met = measurement.result() == Measurement.Result.MET;
                String text = capitalised(criterion.label()) + " " + result(measurement) + ": "
                        + amount(measurement.worst(), criterion) + " at worst, limit "
                        + amount(criterion.limit(), criterion);
                page.event(measurement.atMillis(), met ? MapPage.Level.GOOD : MapPage.Level.ALARM, text, "");
            }
        }
    }

    private void printMeasurements(PrintWriter out) {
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
                    result(measurement),
                    amount(criterion.limit(), criterion),
                    flown ? amount(measurement.worst(), criterion) : "-",
                    flown ? elapsed(measurement.atMillis()) : "-");
        }
        out.println("Measured from the aircraft's own positions. Only a laboratory awards an automation level.");
    }

    private static String result(Measurement measurement) {
        return words(measurement.result().name());
    }

    private static String amount(double value, Criterion criterion) {
        return String.format(Locale.ROOT, "%.2f %s", value, criterion.unit());
    }

    static String words(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String elapsed(long millis) {
        long seconds = millis / 1000;
        return String.format(
                Locale.ROOT, "%d:%02d:%02d.%d", seconds / 3600, seconds / 60 % 60, seconds % 60, millis / 100 % 10);
    }
}
