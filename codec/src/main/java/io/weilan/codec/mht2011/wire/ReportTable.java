package io.weilan.codec.mht2011.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Stored reports as rows for people, in degrees, metres and ISO 8601. {@code time}, {@code lat}, {@code lon}, {@code
 * height} and {@code alt} mean what they do in a states file. Any thread may call it; it allocates.
 */
public final class ReportTable {
    private static final List<Column> RECORD_COLUMNS = List.of(
            new Column("lat", RecordField.LATITUDE, 7),
            new Column("lon", RecordField.LONGITUDE, 7),
            new Column("height", RecordField.HEIGHT, 2),
            new Column("alt", RecordField.ALTITUDE, 2),
            new Column("gnss_height", RecordField.GNSS_HEIGHT, 2),
            new Column("ground_speed", RecordField.GROUND_SPEED, 2),
            new Column("absolute_speed", RecordField.ABSOLUTE_SPEED, 2),
            new Column("heading", RecordField.HEADING, 1),
            new Column("pitch", RecordField.PITCH, 1),
            new Column("roll_left", RecordField.ROLL, 1),
            new Column("battery", RecordField.BATTERY, 0),
            new Column("volts", RecordField.VOLTS, 0),
            new Column("fuel", RecordField.FUEL, 0),
            new Column("mode", RecordField.MODE, 0),
            new Column("armed", RecordField.ARMED, 0),
            new Column("airborne", RecordField.AIRBORNE, 0),
            new Column("temperature", RecordField.TEMPERATURE, 1));

    /** The names of the cells of a row. {@code route} and {@code text} hold users' text. */
    public static final List<String> HEADER = header();

    private record Column(String name, RecordField field, int decimals) {}

    private ReportTable() {}

    /** One cell for each name of the header, empty where the report says nothing. */
    public static List<String> row(byte[] source, int length) {
        StoredReport report = new StoredReport();
        if (!report.load(source, length)) {
            throw new BadInputException("the entry is no flight record, alarm or progress notice of layout 1");
        }
        Map<String, String> cells = new HashMap<>();
        if (report.utcMillis() != AircraftState.NO_TIME) {
            cells.put("time", Instant.ofEpochMilli(report.utcMillis()).toString());
        }
        switch (report.messageId()) {
            case MessageIds.FLIGHT_RECORD -> {
                cells.put("kind", "record");
                for (Column column : RECORD_COLUMNS) {
                    cells.put(column.name(), number(report, column.field().slot, column.decimals()));
                }
                cells.put("text", text(report, 0));
            }
            case MessageIds.ZONE_ALARM -> {
                cells.put("kind", "alarm");
                cells.put("lat", number(report, StoredReport.ALARM_LATITUDE, 7));
                cells.put("lon", number(report, StoredReport.ALARM_LONGITUDE, 7));
                cells.put("text", text(report, 0));
            }
            default -> {
                cells.put("kind", report.number(StoredReport.PROGRESS_OVER) == 0 ? "finished" : "progress");
                cells.put("route", text(report, 0));
                cells.put("waypoint", number(report, StoredReport.PROGRESS_CURRENT, 0));
                cells.put("waypoints", number(report, StoredReport.PROGRESS_TOTAL, 0));
                cells.put("text", text(report, 1));
            }
        }
        return HEADER.stream().map(name -> cells.getOrDefault(name, "")).toList();
    }

    private static List<String> header() {
        List<String> numbers = RECORD_COLUMNS.stream().map(Column::name).toList();
        return List.of(List.of("kind", "time"), numbers, List.of("route", "waypoint", "waypoints", "text")).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static String number(StoredReport report, int slot, int decimals) {
        int value = report.number(slot);
        return value == StoredReport.UNKNOWN
                ? ""
                : BigDecimal.valueOf(value, decimals).toPlainString();
    }

    private static String text(StoredReport report, int index) {
        byte[] utf8 = new byte[StoredReport.MAX_BYTES];
        return new String(utf8, 0, report.copyText(index, utf8), UTF_8);
    }
}
