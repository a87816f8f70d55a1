package io.weilan.codec.internal.text;

import io.weilan.codec.internal.text.Numbers.DecimalMark;
import io.weilan.core.BadInputException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A cursor over the rows of a CSV file as spreadsheets save it. It finds the header below any title, and the
 * delimiter from the header. It passes over blank rows and repeats of the header. One thread.
 */
public final class Table implements Closeable {
    private static final int MAX_CHARS_ABOVE_ROWS = 1 << 16;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '，', '；', '|');
    private static final Pattern NOTE_IN_BRACKETS = Pattern.compile("[(\\[][^(\\[]*[)\\]]$");

    private final TokenLimitReader source;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final char delimiter;
    private final int headerLine;
    private final List<String> header;
    private final List<String> keys;
    private List<String> cells = List.of();
    private long line;
    private DecimalMark provenMark = DecimalMark.UNKNOWN;

    private Table(Reader rows, char delimiter, int headerLine, List<String> header) throws IOException {
        this.delimiter = delimiter;
        this.headerLine = headerLine;
        this.header = header;
        keys = header.stream().map(Table::keyOf).toList();
        line = headerLine;
        source = new TokenLimitReader(rows, "a row");
        parser = format(delimiter).parse(source);
        records = parser.iterator();
    }

    /**
     * The table under the first line whose headings satisfy {@code isHeader}; empty if there is none near the top.
     * Headings are given as by {@link Texts#key}, without a note in brackets: "Height (m)" is {@code height}.
     */
    public static Optional<Table> find(BufferedReader text, Predicate<List<String>> isHeader) throws IOException {
        StringBuilder line = new StringBuilder();
        int number = 1;
        for (int count = 0; count < MAX_CHARS_ABOVE_ROWS; count++) {
            int c = text.read();
            if (c >= 0 && c != '\n' && c != '\r') {
                line.append((char) c);
                continue;
            }
            text.mark(1);
            if (c == '\r' && text.read() != '\n') {
                text.reset();
            }
            for (char delimiter : DELIMITERS) {
                List<String> headings = split(line.toString(), delimiter);
                if (isHeader.test(headings.stream().map(Table::keyOf).toList())) {
                    return Optional.of(new Table(text, delimiter, number, headings));
                }
            }
            if (c < 0) {
                break;
            }
            line.setLength(0);
            number++;
        }
        return Optional.empty();
    }

    /** The headings, in the form that {@link #find} describes. */
    public List<String> keys() {
        return keys;
    }

    /** The heading as it was written. */
    public String heading(int column) {
        return header.get(column);
    }

    /** The column with the first of these keys that the table has, or -1. Two columns of that key are refused. */
    public int column(String... names) {
        for (String name : names) {
            int column = keys.indexOf(name);
            if (column != keys.lastIndexOf(name)) {
                throw new BadInputException("line " + headerLine + ": two columns are called " + name);
            }
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    /** Moves to the next row that holds something; false at the end. */
    public boolean next() {
        do {
            line = headerLine + parser.getCurrentLineNumber() + 1;
            source.restart();
            try {
                if (!records.hasNext()) {
                    return false;
                }
                cells = resplit(records.next().toList());
            } catch (UncheckedIOException e) {
                throw new BadInputException("line " + line + ": not valid CSV: " + e.getMessage(), e);
            }
        } while (cells.stream().allMatch(cell -> Texts.plain(cell).isEmpty()) || cells.equals(header));
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new BadInputException("line " + line + ": " + cells.size() + " cells under " + header.size()
                    + " headings; does a value hold the delimiter, such as a decimal comma, without quotes?");
        }
        return true;
    }

    /** The line of the file on which the row begins, from 1. */
    public long line() {
        return line;
    }

    /** Trimmed; empty for column -1 and beyond the end of a short row. */
    public String text(int column) {
        return column < 0 || column >= cells.size() ? "" : cells.get(column).strip();
    }

    /** A finite number, read with the decimal mark that the table has shown so far. */
    public double number(int column) {
        return parse(column, this::parseNumber);
    }

    /** As {@link #number}, for a parser that finds the number within a cell. */
    public double parseNumber(String text) {
        DecimalMark shown = Numbers.markOf(text);
        provenMark = shown == DecimalMark.UNKNOWN ? provenMark : shown;
        // Spreadsheets use semicolons between cells where the comma is the decimal mark.
        boolean likelyComma = provenMark == DecimalMark.UNKNOWN && delimiter == ';' && text.contains(",");
        return Numbers.parse(text, likelyComma ? DecimalMark.COMMA : provenMark);
    }

    /** Applies a parser to a cell, and puts the line and the column in front of its refusal. */
    public <T> T parse(int column, Function<String, T> parser) {
        try {
            return parser.apply(text(column));
        } catch (BadInputException e) {
            throw e.at("line " + line + (column < 0 ? "" : ", column " + Texts.printable(heading(column))));
        }
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** Splits a short row again, in case it mixes the ASCII and the full-width form of the delimiter. */
    private List<String> resplit(List<String> row) {
        int form = ",;，；".indexOf(delimiter);
        if (row.size() >= header.size() || form < 0) {
            return row;
        }
        String otherForm = "，；,;".substring(form, form + 1);
        List<String> resplit = row.stream()
                .flatMap(cell -> Arrays.stream(cell.split(otherForm, header.size() + 1)))
                .toList();
        return resplit.size() == header.size() ? resplit : row;
    }

    private static List<String> split(String line, char delimiter) throws IOException {
        try (CSVParser one = CSVParser.parse(line, format(delimiter))) {
            return one.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (UncheckedIOException titleWithAnOpenQuote) {
            return List.of();
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    private static String keyOf(String heading) {
        return Texts.key(NOTE_IN_BRACKETS.matcher(Texts.plain(heading)).replaceFirst(""));
    }
}
