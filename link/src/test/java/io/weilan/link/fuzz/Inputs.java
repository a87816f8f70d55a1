package io.weilan.link.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Makes seeds, and takes inputs apart. */
public final class Inputs {
    public static final Path LINK_SAMPLES = Path.of("src/test/resources/io/weilan/link");
    static final Path CODEC_SAMPLES = Path.of("../codec/src/test/resources/io/weilan/codec");
    static final Path FOLDER = LINK_SAMPLES.resolve("fuzz");

    /** Unlike a length, a mark still parts the pieces after the fuzzer has added bytes to one. */
    private static final String MARK = "<NEXT>";

    private Inputs() {}

    /** The content of the files whose names match, in the order of their names. */
    public static List<byte[]> files(Path folder, String regex) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                if (file.getFileName().toString().matches(regex)) {
                    contents.add(Files.readAllBytes(file));
                }
            }
        }
        return contents;
    }

    public static byte[] join(List<byte[]> pieces) {
        return pieces.stream()
                .map(piece -> new String(piece, ISO_8859_1))
                .collect(Collectors.joining(MARK))
                .getBytes(ISO_8859_1);
    }

    public static List<byte[]> split(byte[] input) {
        return Arrays.stream(new String(input, ISO_8859_1).split(MARK, -1))
                .map(piece -> piece.getBytes(ISO_8859_1))
                .toList();
    }

    /** Makes these the only files in the folder. One with no content, or an empty one, is left out. */
    public static void replaceFiles(Path folder, List<String> names, List<byte[]> contents) throws IOException {
        try (Stream<Path> old = Files.list(Files.createDirectories(folder))) {
            for (Path file : old.toList()) {
                Files.delete(file);
            }
        }
        for (int i = 0; i < Math.min(names.size(), contents.size()); i++) {
            if (contents.get(i).length > 0) {
                Files.write(folder.resolve(names.get(i)), contents.get(i));
            }
        }
    }

    /** Puts the CRC-32C of the bytes from {@code start} to {@code end} after them, if there is room. */
    public static void putChecksum(ByteBuffer bytes, int start, int end) {
        if (start <= end && end <= bytes.limit() - Integer.BYTES) {
            CRC32C crc = new CRC32C();
            crc.update(bytes.slice(start, end - start));
            bytes.putInt(end, (int) crc.getValue());
        }
    }

    static List<byte[]> texts(String... texts) {
        return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
    }
}
