package io.weilan.cli.route;

import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Table;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.fence.route.Confidence;
import io.weilan.fence.route.Confidence.Factor;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a table with a row for each grid cell and a column for each factor of MH/T 4054 table B.1. */
final class GridCells {
    record Cell(String name, Confidence confidence) {}

    private GridCells() {}

    static List<Cell> read(Path file) throws IOException {
        try (BufferedReader text = TextInput.open(file);
                Table table = Table.find(text, keys -> keys.contains("people") && keys.contains("noise"))
                        .orElseThrow(() -> new BadInputException("no header has the columns people and noise"))) {
            return cells(table);
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    private static List<Cell> cells(Table table) {
        Map<Factor, Integer> columns = new EnumMap<>(Factor.class);
        for (Factor factor : Factor.values()) {
            int column = table.column(Texts.key(factor.name()));
            if (column < 0) {
                throw new BadInputException(
                        "there is no column " + factor.name().toLowerCase(Locale.ROOT));
            }
            columns.put(factor, column);
        }
        int nameColumn = table.column("cell", "id", "name");
        List<Cell> cells = new ArrayList<>();
        while (table.next()) {
            Map<Factor, Integer> scores = new EnumMap<>(Factor.class);
            columns.forEach((factor, column) -> scores.put(factor, table.parse(column, GridCells::score)));
            String name = table.text(nameColumn);
            cells.add(new Cell(name.isEmpty() ? "on line " + table.line() : name, Confidence.of(scores)));
        }
        if (cells.isEmpty()) {
            throw new BadInputException("it has no cell");
        }
        return cells;
    }

    private static int score(String text) {
        double score = Numbers.parse(text);
        if (score != -1 && score != 1 && score != 2) {
            throw new BadInputException("a score is -1, 1 or 2, not " + Texts.quote(text));
        }
        return (int) score;
    }
}
