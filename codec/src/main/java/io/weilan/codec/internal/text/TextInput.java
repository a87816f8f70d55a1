package io.weilan.codec.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.core.BadInputException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one place where users' bytes become text: UTF-8, UTF-16, UTF-32, GBK or else Windows-1252. */
public final class TextInput {
    /** The largest file that is read into memory. */
    public static final int MAX_BYTES = 64 << 20;

    private static final int SNIFFED_BYTES = 256;
    private static final int GOOD_CHARS_PER_STRAY_BYTE = 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;

    private TextInput() {}

    private interface Bytes {
        InputStream open() throws IOException;
    }

    /** The whole of a file or a pipe, refused when it is longer than {@link #MAX_BYTES}. */
    public static byte[] readBytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException("it is a folder, not a file");
        }
        if (Files.isRegularFile(file)) {
            requireWithinLimit(Files.size(file));
            return Files.readAllBytes(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return readBytes(in);
        }
    }

    public static byte[] readBytes(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES);
        requireWithinLimit(bytes.length + (in.read() < 0 ? 0L : 1L));
        return bytes;
    }

    public static void requireWithinLimit(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new BadInputException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    /** Streams a file of any length, without its byte-order mark. A pipe is read into memory first. */
    public static BufferedReader open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return open(readBytes(file));
        }
        Bytes bytes = () -> Files.newInputStream(file);
        return open(bytes, charsetOf(bytes));
    }

    public static BufferedReader open(byte[] bytes) {
        return open(bytes, charsetOf(bytes));
    }

    public static BufferedReader open(byte[] bytes, Charset charset) {
        try {
            return open(() -> new ByteArrayInputStream(bytes), charset);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A small file as one string, with every line ended by {@code \n}. */
    public static String decode(byte[] bytes) {
        return open(bytes).lines().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** At most the first {@code length} characters. */
    public static String head(byte[] bytes, Charset charset, int length) {
        String head = new String(bytes, 0, (int) Math.min(bytes.length, 4L * length), charset);
        int start = head.indexOf(BYTE_ORDER_MARK) == 0 ? 1 : 0;
        return head.substring(start, Math.min(head.length(), length));
    }

    /** Whether the first bytes hold a control character that a text would not have. */
    public static boolean isBinary(byte[] bytes) {
        byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, SNIFFED_BYTES));
        return wideCharsetOf(head) == null && IntStream.range(0, head.length).anyMatch(i -> (head[i] & 0xFF) < '\t');
    }

    public static Charset charsetOf(byte[] bytes) {
        try {
            return charsetOf(() -> new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedReader open(Bytes bytes, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes.open(), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    private static Charset charsetOf(Bytes bytes) throws IOException {
        byte[] head;
        try (InputStream in = bytes.open()) {
            head = in.readNBytes(SNIFFED_BYTES);
        }
        Charset wide = wideCharsetOf(head);
        if (wide != null) {
            return wide;
        }
        if (startsWith(head, "efbbbf") || isUtf8(bytes)) {
            return UTF_8;
        }
        // GB 18030 contains GBK. A reduced Java runtime may not have it.
        if (Charset.isSupported("GB18030") && decodes(bytes, Charset.forName("GB18030"))) {
            return Charset.forName("GB18030");
        }
        return Charset.forName("windows-1252");
    }

    private static @Nullable Charset wideCharsetOf(byte[] head) {
        if (startsWith(head, "fffe0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(head, "0000feff")) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(head, "fffe") || readsAsMostlyAscii(head, UTF_16LE)) {
            return UTF_16LE;
        }
        return startsWith(head, "feff") || readsAsMostlyAscii(head, UTF_16BE) ? UTF_16BE : null;
    }

    private static boolean readsAsMostlyAscii(byte[] head, Charset charset) {
        String text = new String(head, charset);
        return text.chars().noneMatch(c -> c < '\t')
                && 3 * text.chars().filter(c -> c < 0x7F).count() > text.length();
    }

    /** Whether the bytes begin with these, which are at most four, in lower-case hexadecimal. */
    public static boolean startsWith(byte[] head, String hex) {
        return HexFormat.of().formatHex(head, 0, Math.min(head.length, 4)).startsWith(hex);
    }

    /** A text with one bad byte among many good characters still counts as UTF-8. */
    private static boolean isUtf8(Bytes bytes) throws IOException {
        long good = 0;
        long bad = 0;
        char[] chars = new char[SNIFFED_BYTES];
        try (Reader lenient = new InputStreamReader(bytes.open(), UTF_8)) {
            for (int count = lenient.read(chars); count >= 0; count = lenient.read(chars)) {
                for (int i = 0; i < count; i++) {
                    bad += chars[i] == REPLACEMENT ? 1 : 0;
                    good += chars[i] > 0x7F && chars[i] != REPLACEMENT ? 1 : 0;
                }
            }
        }
        return good >= GOOD_CHARS_PER_STRAY_BYTE * bad || decodes(bytes, UTF_8);
    }

    private static boolean decodes(Bytes bytes, Charset charset) throws IOException {
        try (Reader strict = new InputStreamReader(bytes.open(), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
