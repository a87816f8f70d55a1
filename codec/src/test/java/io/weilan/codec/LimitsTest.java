package io.weilan.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Sector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads huge files in a JVM of its own, with the heap of a small board. */
class LimitsTest {
    private static final int MIB = 1 << 20;
    private static final int LARGEST = 64 * MIB;
    private static final String TRIANGLE = "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[0,1]]]},";

    @Test
    void aNationalFileLoadsAndEveryLimitRefusesWithin256Megabytes(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LimitsTest.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor()).as(Files.readString(output)).isZero();
        } finally {
            process.destroy();
        }

        List<String> expected = List.of(
                "20000 fences",
                "larger than the limit of 64 MiB",
                "deeper than the limit of 64",
                "limit of 8000000 values",
                "String value length",
                "more volumes than the limit",
                "more vertices than the limit of 1000000",
                "deeper than the limit of 64",
                "longer than the limit",
                "longer than the limit",
                "unzipped, it is larger");
        assertThat(Files.readAllLines(output))
                .zipSatisfy(expected, (line, words) -> assertThat(line).contains(words));
    }

    public static void main(String[] args) throws IOException {
        String ring = IntStream.range(0, 50)
                .mapToObj(i -> "[116." + (1_000_001 + i) + ",40." + (1_000_001 + i * i) + "]")
                .collect(Collectors.joining(","));
        String zone =
                Samples.feature("\"name\":\"zone\"", "{\"type\":\"Polygon\",\"coordinates\":[[" + ring + "]]}") + ",";
        report(repeat("{\"features\":[", zone, 20_000 * zone.length(), "]}"));
        report(new byte[LARGEST + 1]);
        report(repeat("", "[", MIB, ""));
        report(repeat("{\"features\":[", TRIANGLE, LARGEST - 100, "]}"));
        report(repeat("{\"a\":\"", "x", LARGEST - 100, "\"}"));
        byte[] circle = Mht2008Writer.toBytes(List.of(Fence.noFly("a", Sector.circle(Samples.at(40, 116), 5))));
        report(repeat("", new String(circle, ISO_8859_1), LARGEST - 100, ""));
        report(repeat("<kml><Placemark><LineString><coordinates>", "0,0 0,1 ", 5 * MIB, ""));
        report(repeat("<kml>", "<Folder>", MIB, ""));
        report(repeat("<kml><!--", "x", 32 * MIB, "--></kml>"));
        report(repeat("A1,A2,A3,A4,B1,B2,B3,B4,C1,C2,C3,C4,radius\n\"", "x", 32 * MIB, ""));
        report(zipOfSpaces());
    }

    private static void report(byte[] content) {
        try {
            System.out.println(
                    FenceFiles.read(content, ReadOptions.DEFAULT).fences().size() + " fences");
        } catch (BadInputException e) {
            System.out.println(e.getMessage());
        }
    }

    /** In pieces, as a 32-bit JVM has no room for the whole text. */
    private static byte[] zipOfSpaces() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            for (int size = 0; size <= LARGEST; size += MIB) {
                zip.write(repeat("", " ", MIB, ""));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] repeat(String head, String unit, int unitBytes, String tail) {
        int count = unitBytes / unit.length();
        byte[] content = new byte[head.length() + count * unit.length() + tail.length()];
        byte[] each = unit.getBytes(ISO_8859_1);
        ByteBuffer out = ByteBuffer.wrap(content).put(head.getBytes(ISO_8859_1));
        for (int i = 0; i < count; i++) {
            out.put(each);
        }
        out.put(tail.getBytes(ISO_8859_1));
        return content;
    }
}
