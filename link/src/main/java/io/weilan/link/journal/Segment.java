package io.weilan.link.journal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One file of the journal. Its name gives its number and the first {@code seq} that it may hold. */
final class Segment {
    private static final Pattern NAME = Pattern.compile("(\\d{8,18})-([1-9]\\d{0,17})\\.wlj");
    private static final int NUMBER_DIGITS = 8;

    final Path file;
    final long number;
    final long firstSeq;
    long bytes;
    boolean removed;

    private Segment(Path file, long number, long firstSeq) {
        this.file = file;
        this.number = number;
        this.firstSeq = firstSeq;
    }

    static Segment in(Path folder, long number, long firstSeq) {
        String digits = Long.toString(number);
        StringBuilder name = new StringBuilder("0".repeat(Math.max(0, NUMBER_DIGITS - digits.length())));
        name.append(digits).append('-').append(firstSeq).append(".wlj");
        return new Segment(folder.resolve(name.toString()), number, firstSeq);
    }

    /** Oldest first. Other files are left alone. */
    static List<Segment> list(Path folder) throws IOException {
        List<Segment> segments = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches() && Files.isRegularFile(file)) {
                    Segment segment = new Segment(file, Long.parseLong(name.group(1)), Long.parseLong(name.group(2)));
                    segment.bytes = file.toFile().length();
                    segments.add(segment);
                }
            }
        } catch (DirectoryIteratorException problem) {
            throw new IOException(problem);
        }
        segments.sort(Comparator.<Segment>comparingLong(s -> s.number).thenComparingLong(s -> s.firstSeq));
        return segments;
    }

    String name() {
        return String.valueOf(file.getFileName());
    }
}
