package io.weilan.link.autopilot.fencecopy;

import io.weilan.core.Position;
import io.weilan.fence.copy.FlatShape;
import io.weilan.link.journal.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The file that says which shapes in the autopilot are Weilan's. Every other shape is the operator's, and is never
 * removed. It is written before each upload, so it is right after a crash at any moment.
 *
 * <pre>
 * weilan fence copy 1
 * in|out RADIUS LAT_E7 LON_E7 ...     one line for each shape; the radius of a polygon is 0
 * </pre>
 */
final class CopyRecord {
    private static final Logger LOG = LoggerFactory.getLogger(CopyRecord.class);
    private static final String HEADING = "weilan fence copy 1";

    private final Path file;

    CopyRecord(Path dataDir) {
        file = dataDir.resolve("fence-copy.txt");
    }

    boolean exists() {
        return Files.exists(file);
    }

    /** A file that cannot be read names no shape, so nothing is removed from the autopilot. */
    List<FlatShape> read() {
        try {
            List<String> lines = exists() ? Files.readAllLines(file) : List.of(HEADING);
            if (lines.isEmpty() || !lines.get(0).equals(HEADING)) {
                throw new IOException("it does not begin with \"" + HEADING + "\"");
            }
            return lines.stream().skip(1).map(CopyRecord::parse).toList();
        } catch (IOException | RuntimeException problem) {
            LOG.warn("{} cannot be read, so every shape in the autopilot is kept: {}", file, problem.toString());
            return List.of();
        }
    }

    void write(List<FlatShape> shapes) throws IOException {
        if (shapes.isEmpty()) {
            Files.deleteIfExists(file);
            return;
        }
        StringBuilder text = new StringBuilder(HEADING).append('\n');
        for (FlatShape shape : shapes) {
            text.append(shape.inclusion() ? "in " : "out ").append(shape.radiusMetres());
            shape.points()
                    .forEach(point ->
                            text.append(' ').append(point.latE7()).append(' ').append(point.lonE7()));
            text.append('\n');
        }
        AtomicFile.write(file, text.toString().getBytes(StandardCharsets.US_ASCII));
    }

    private static FlatShape parse(String line) {
        String[] words = line.split(" ", -1);
        List<Position> points = new ArrayList<>();
        for (int i = 2; i < words.length; i += 2) {
            points.add(new Position(Integer.parseInt(words[i]), Integer.parseInt(words[i + 1])));
        }
        return new FlatShape(words[0].equals("in"), points, Double.parseDouble(words[1]));
    }
}
