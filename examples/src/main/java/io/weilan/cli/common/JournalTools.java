package io.weilan.cli.common;

import io.weilan.codec.internal.text.CsvWriter;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.codec.mht2011.wire.ReportTable;
import io.weilan.codec.mht2011.wire.StoredReport;
import io.weilan.core.BadInputException;
import io.weilan.link.journal.JournalFolder;
import io.weilan.link.journal.Verification;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** What {@code verify} and {@code inspect} do with a journal's folder, or with the data folder around it. */
public final class JournalTools {
    private JournalTools() {}

    /** True for any folder, because a journal is the only folder that these commands read. */
    public static boolean isJournal(Path path) {
        return Files.isDirectory(path);
    }

    /** Returns 0, or throws {@link BadInputException} naming the first bad record. */
    public static int verify(Path path, List<VerifyingKey> keys, PrintWriter out) throws IOException {
        Verification result = open(path).verify(keys);
        if (result.fault().isPresent()) {
            Verification.Fault fault = result.fault().get();
            throw new BadInputException(path + ": the first bad record is seq " + fault.seq() + ", at byte "
                    + fault.offset() + " of " + fault.file() + ": " + fault.cause() + "; " + result.records()
                    + " records were read up to there");
        }
        FenceSummary.print("segments", Integer.toString(result.segments()), out);
        FenceSummary.print("records", Long.toString(result.records()), out);
        FenceSummary.print("chain", "good", out);
        FenceSummary.print(
                "signature",
                keys.isEmpty()
                        ? "NOT CHECKED; give the aircraft's public key with --trust"
                        : "good for " + result.signedRecords() + " of " + result.records() + " records",
                out);
        result.notes().forEach(note -> FenceSummary.print("note", note, out));
        return 0;
    }

    /** A row for every intact record. */
    public static void exportCsv(Path path, PrintWriter out, PrintWriter err) throws IOException {
        JournalFolder journal = open(path);
        CsvWriter csv = new CsvWriter(out);
        csv.row(row("seq", "fate", ReportTable.HEADER));
        StoredReport report = new StoredReport();
        long skippedBytes = journal.read((seq, fate, payload) -> csv.row(row(
                Long.toString(seq),
                fate.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                report.load(payload, payload.length) ? ReportTable.row(payload, payload.length) : opaque(payload))));
        if (skippedBytes > 0) {
            err.println("weilan: " + skippedBytes + " damaged bytes were passed over; \"weilan verify\" says where");
        }
    }

    private static JournalFolder open(Path path) throws IOException {
        for (Path folder : List.of(path, path.resolve("journal"))) {
            if (JournalFolder.isJournal(folder)) {
                return JournalFolder.open(folder);
            }
        }
        throw new BadInputException(path + ": this folder holds no journal");
    }

    private static Object[] row(String seq, String fate, List<String> rest) {
        List<String> cells = new ArrayList<>(List.of(seq, fate));
        cells.addAll(rest);
        return cells.toArray();
    }

    /** A payload that is not an MH/T 2011 report goes into the {@code text} column, in Base64 if it is binary. */
    private static List<String> opaque(byte[] payload) {
        String text = new String(payload, StandardCharsets.UTF_8);
        boolean binary = text.chars().anyMatch(c -> Character.isISOControl(c) || c == '\uFFFD');
        return ReportTable.HEADER.stream()
                .map(column -> switch (column) {
                    case "kind" -> binary ? "base64" : "text";
                    case "text" -> binary ? Base64.getEncoder().encodeToString(payload) : text;
                    default -> "";
                })
                .toList();
    }
}
