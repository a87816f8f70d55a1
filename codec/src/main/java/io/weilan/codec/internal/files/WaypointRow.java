package io.weilan.codec.internal.files;

import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.TokenLimitReader;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * One MAVLink mission item of a {@code QGC WPL 110} list.
 *
 * @param line of the file, from 1
 * @param params all seven, of which the last three are the latitude, the longitude and the altitude; NaN where the file
 *     says so
 */
public record WaypointRow(int line, int index, int frame, int command, List<Double> params) {
    private static final Pattern HEADER = Pattern.compile("(?im)^[\\s\"]{0,9}QGC[\\s,;]{1,9}WPL[\\s,;]{1,9}1[12]0");
    private static final int CELLS = 11;

    /** Whether the list's header line is near the beginning of the text. */
    public static boolean recognises(FileContent content) {
        return content.is(FileContent.Syntax.TEXT)
                && HEADER.matcher(content.head()).find();
    }

    /** Gives each row below the header to the consumer. Any refusal, the consumer's too, gets the line number. */
    public static void forEach(byte[] content, Consumer<WaypointRow> consumer) {
        TokenLimitReader source = new TokenLimitReader(TextInput.open(content), "a line");
        int line = 1;
        try (BufferedReader lines = new BufferedReader(source)) {
            boolean begun = false;
            for (String text = lines.readLine(); text != null; line++, source.restart(), text = lines.readLine()) {
                String plain = Texts.plain(text).replace("\"", "");
                if (HEADER.matcher(plain).find()) {
                    begun = true;
                } else if (begun && !Texts.key(plain).isEmpty() && !plain.startsWith("#")) {
                    consumer.accept(parse(plain, line));
                }
            }
        } catch (IOException | BadInputException e) {
            throw new BadInputException("line " + line + ": " + e.getMessage(), e);
        }
    }

    public Position position() {
        return Position.ofDegrees(params.get(4), params.get(5));
    }

    private static WaypointRow parse(String text, int line) {
        String[] cells = text.split("\\s*;\\s*|\\s+", CELLS + 3);
        if (cells.length < CELLS || cells[0].contains(",")) {
            cells = text.split("\\s*,\\s*", CELLS + 3);
        }
        if (cells.length < CELLS
                || Arrays.stream(cells)
                        .skip(CELLS + 1)
                        .anyMatch(cell -> !Texts.key(cell).isEmpty())) {
            throw new BadInputException("a row must have 12 values: index, current, frame, command, 4 parameters,"
                    + " latitude, longitude, altitude and autocontinue");
        }
        double[] values = Arrays.stream(cells, 0, CELLS)
                .mapToDouble(cell -> cell.equalsIgnoreCase("nan") ? Double.NaN : Numbers.parse(cell.replace(',', '.')))
                .toArray();
        List<Double> params = Arrays.stream(values, 4, CELLS).boxed().toList();
        return new WaypointRow(line, (int) values[0], (int) values[2], (int) values[3], params);
    }
}
