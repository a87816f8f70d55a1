package io.weilan.codec.internal.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV that is safe to open in a spreadsheet: no cell is taken for a formula. Lines end in {@code \n}. */
public final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

    private final Appendable out;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Writes each cell's string value. One that begins like a formula and is no number gets a leading apostrophe. */
    public void row(Object... cells) throws IOException {
        FORMAT.printRecord(
                out, Arrays.stream(cells).map(CsvWriter::escapeFormula).toArray());
    }

    private static String escapeFormula(Object cell) {
        String text = cell.toString();
        String plain = Texts.plain(text);
        boolean formula = !plain.isEmpty() && "=+-@".indexOf(plain.charAt(0)) >= 0;
        return formula && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
