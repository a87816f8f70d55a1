package io.weilan.codec.zones.caac;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.text.Table;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Angles;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads one no-fly surface from each runway's row. Its id is the airport's code and the runway: ZBAA-01/19. */
final class AirportTableReader {
    private static final List<String> CORNERS =
            AirportSurface.CORNER_NAMES.stream().map(Texts::key).toList();
    private static final Pattern RADIUS = Pattern.compile(".*(半径|radius).*|r\\d?");
    private static final Pattern REGION = Pattern.compile("(?i).*(地区|管理局|region)|新疆");

    private final Table table;
    private final int nameColumn;
    private final int codeColumn;
    private final int runwayColumn;
    private final int[] cornerColumns;
    private final int[] radiusColumns;
    private final FenceList fences = new FenceList();

    private String name = "";
    private String code = "";

    private AirportTableReader(Table table) {
        this.table = table;
        nameColumn = table.column("机场名称", "机场", "名称", "airport", "airportname", "name");
        codeColumn = table.column("四字地名代码", "四字代码", "icao", "icaocode", "code");
        runwayColumn = table.column("跑道号码", "跑道号", "跑道", "runway");
        cornerColumns = CORNERS.stream().mapToInt(table::column).toArray();
        radiusColumns = IntStream.range(0, table.keys().size())
                .filter(column -> RADIUS.matcher(table.keys().get(column)).matches())
                .toArray();
        for (int corner = 0; corner < cornerColumns.length; corner++) {
            if (cornerColumns[corner] < 0) {
                throw new BadInputException("the header has no column " + AirportSurface.CORNER_NAMES.get(corner));
            }
        }
        if (radiusColumns.length == 0) {
            throw new BadInputException("the header has no column for the radius of the arcs (圆弧半径)");
        }
    }

    static boolean isHeader(List<String> keys) {
        return CORNERS.stream().filter(keys::contains).count() >= CORNERS.size() / 2;
    }

    static FenceData read(Table table) {
        AirportTableReader reader = new AirportTableReader(table);
        while (table.next()) {
            reader.row();
        }
        return reader.fences.toData();
    }

    private void row() {
        // A merged cell is saved in its first row only.
        if (!table.text(nameColumn).isEmpty() || !table.text(codeColumn).isEmpty()) {
            name = table.text(nameColumn);
            code = Texts.plain(table.text(codeColumn)).toUpperCase(Locale.ROOT);
        }
        String runway = Texts.plain(table.text(runwayColumn));
        String airport = code.isEmpty() ? name : code;
        if (Arrays.stream(cornerColumns)
                .allMatch(column -> Texts.key(table.text(column)).isEmpty())) {
            if (!runway.isEmpty() || !REGION.matcher(airport).matches()) {
                fences.warnings()
                        .add(
                                (airport + " (line " + table.line() + ")").strip(),
                                "the row has no coordinates, so it gives no fence");
            }
            return;
        }
        String id = fences.uniqueId((airport.isEmpty() ? "airport" : airport) + (runway.isEmpty() ? "" : "-" + runway));
        List<Position> corners = Arrays.stream(cornerColumns)
                .mapToObj(column -> table.parse(column, Angles::parsePosition))
                .toList();
        List<Double> radii = AirportSurface.ARC_STARTS.stream()
                .map(start -> radiusMetres(radiusColumn(start)))
                .toList();
        try {
            fences.add(Fence.noFly(id, new AirportSurface(corners, radii)).withName(name));
        } catch (BadInputException e) {
            throw e.at("line " + table.line() + ", " + Texts.printable(id));
        }
    }

    private double radiusMetres(int column) {
        return LengthUnit.METRE.parseMetres(table, column);
    }

    /** In the published table all four radii have the same heading. Each stands between the two corners of its arc. */
    private int radiusColumn(int start) {
        for (int column : radiusColumns) {
            String key = table.keys().get(column);
            if (key.contains(CORNERS.get(start)) && key.contains(CORNERS.get(start + 1))) {
                return column;
            }
        }
        for (int column : radiusColumns) {
            if (Math.abs(column - cornerColumns[start]) == 1 && Math.abs(column - cornerColumns[start + 1]) == 1) {
                return column;
            }
        }
        if (Arrays.stream(radiusColumns)
                        .mapToDouble(this::radiusMetres)
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException("line " + table.line() + ": the radii differ, and the header does not show"
                    + " which arc has which; put each between its two corners, or head it like \"C2B2 radius\"");
        }
        return radiusColumns[0];
    }
}
