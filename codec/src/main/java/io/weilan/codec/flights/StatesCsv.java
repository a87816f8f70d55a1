package io.weilan.codec.flights;

import io.weilan.codec.internal.text.Table;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Angles;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Streams aircraft states from a table with the columns {@code time, lat, lon, height} and, optionally, {@code vn,
 * ve, vu, alt, agl}. A value that is empty or not finite is unknown, except that an empty speed is 0. One thread.
 */
public final class StatesCsv implements Closeable {
    private static final String[] TIME = {"time", "timestamp", "datetime", "utc", "timeutc", "时间"};
    private static final String[] LAT = {"lat", "latitude", "纬度"};
    private static final String[] LON = {"lon", "lng", "long", "longitude", "经度"};
    private static final String[] HEIGHT = {"height", "heightm", "高度"};
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞|1e\\+?\\d{3,})|null|none|#?n/?a|-");
    private static final Pattern ANGLE_MARK = Pattern.compile("(?i)^[NSEW北南东西]|[NSEW]$|[°º˚度]");
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[]?(deg|degrees|°|度|m/s|s|" + LengthUnit.words(LengthUnit.METRE) + ")[)\\]]?");
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)[(\\[] *(km/h|kts?|knots|mph|rad|"
            + LengthUnit.words(LengthUnit.FOOT, LengthUnit.CENTIMETRE, LengthUnit.MILLIMETRE) + ")\\b");

    private final String name;
    private final Table table;
    private final ZoneId zone;
    private final int time;
    private final int lat;
    private final int lon;
    private final int height;
    private final int north;
    private final int east;
    private final int up;
    private final int altitude;
    private final int aboveGround;
    private long row;

    private StatesCsv(String name, Table table, ZoneId zone) {
        this.name = name;
        this.table = table;
        this.zone = zone;
        time = required(TIME);
        lat = required(LAT);
        lon = required(LON);
        height = required(HEIGHT);
        north = column("vn");
        east = column("ve");
        up = column("vu");
        altitude = column("alt");
        aboveGround = column("agl");
    }

    /** Times that name no offset are read in {@code zone}. */
    public static StatesCsv open(Path file, ZoneId zone) throws IOException {
        BufferedReader text = null;
        try {
            text = TextInput.open(file);
            Table table = Table.find(text, StatesCsv::isHeader)
                    .orElseThrow(() -> new BadInputException("no header row with the columns time, lat, lon, height"));
            return new StatesCsv(file.toString(), table, zone);
        } catch (BadInputException e) {
            if (text != null) {
                text.close();
            }
            throw e.at(file.toString());
        }
    }

    /** Sets the time, position, heights and velocity from the next row; false at the end. */
    public boolean next(AircraftState state) {
        try {
            if (!table.next() || (row == 0 && isUnitsRow() && !table.next())) {
                return false;
            }
            state.time(isUnknown(time) ? AircraftState.NO_TIME : table.parse(time, this::utcMillis))
                    .positionDegrees(angle(lat, Angles::parseLatitude), angle(lon, Angles::parseLongitude))
                    .height(metres(height))
                    .altitude(metres(altitude))
                    .aboveGround(metres(aboveGround))
                    .velocity(speed(north), speed(east), speed(up));
            row++;
            return true;
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }

    /** How many states have been read. Blank rows do not count. */
    public long row() {
        return row;
    }

    /** Whether there is a column {@code vn} or {@code ve}. Without them every state is at rest. */
    public boolean hasVelocity() {
        return north >= 0 || east >= 0;
    }

    @Override
    public void close() throws IOException {
        table.close();
    }

    private static boolean isHeader(List<String> keys) {
        return Stream.of(TIME, LAT, LON, HEIGHT)
                        .filter(names -> Arrays.stream(names).anyMatch(keys::contains))
                        .count()
                >= 3;
    }

    /** Some loggers write a row of units under the headings. */
    private boolean isUnitsRow() {
        List<String> cells =
                IntStream.range(0, table.keys().size()).mapToObj(table::text).toList();
        for (int column : List.of(lat, lon, height, north, east, up, altitude, aboveGround)) {
            if (OTHER_UNIT.matcher("(" + table.text(column)).find()) {
                throw new BadInputException(
                        "line " + table.line() + " names another unit; give degrees, metres and metres a second");
            }
        }
        return cells.stream().allMatch(cell -> cell.chars().noneMatch(Character::isDigit))
                && cells.stream().anyMatch(cell -> UNIT.matcher(cell).matches());
    }

    private int required(String[] names) {
        int column = column(names);
        if (column < 0) {
            throw new BadInputException("the header has no column " + names[0] + "; it needs time, lat, lon, height");
        }
        return column;
    }

    private int column(String... names) {
        int column = table.column(names);
        if (column >= 0
                && OTHER_UNIT.matcher(Texts.plain(table.heading(column))).find()) {
            throw new BadInputException("the column " + Texts.quote(table.heading(column))
                    + " names another unit; give degrees, metres and metres a second");
        }
        return column;
    }

    private long utcMillis(String text) {
        return Times.parseUtcMillis(text, zone);
    }

    private boolean isUnknown(int column) {
        String text = Texts.plain(table.text(column));
        return text.isEmpty() || NOT_FINITE.matcher(text).matches();
    }

    private double number(int column) {
        return isUnknown(column) ? Double.NaN : table.number(column);
    }

    private double metres(int column) {
        return isUnknown(column) ? Double.NaN : LengthUnit.METRE.parseMetres(table, column);
    }

    private double speed(int column) {
        return table.text(column).isEmpty() ? 0 : number(column);
    }

    private double angle(int column, Function<String, Double> parser) {
        boolean marked =
                !isUnknown(column) && ANGLE_MARK.matcher(table.text(column)).find();
        return marked ? table.parse(column, parser) : number(column);
    }
}
