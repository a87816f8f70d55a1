package io.weilan.codec.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Unzips the files of one type from an archive. It measures them first, so that it can refuse a huge archive. */
public final class ZipArchive {
    private static final int MAX_ENTRIES = 10_000;
    private static final long MAX_UNZIPPED_BYTES = 256 << 20;
    private static final int END_RECORD = 0x504B0506;
    private static final int END_RECORD_BYTES = 22;

    private ZipArchive() {}

    /** {@code type} is the ending of the wanted files' names, in capitals and without the dot. */
    public static void forEachFile(byte[] archive, String type, Consumer<byte[]> consumer) {
        try {
            Iterator<Integer> sizes = measure(archive, type).iterator();
            try (ZipInputStream zip = open(archive)) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    if (isDocument(entry, type)) {
                        byte[] file = new byte[sizes.next()];
                        zip.readNBytes(file, 0, file.length);
                        try {
                            consumer.accept(file);
                        } catch (BadInputException e) {
                            throw e.at(Texts.printable(entry.getName()));
                        }
                    }
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("the archive cannot be unzipped: " + e.getMessage(), e);
        }
    }

    private static List<Integer> measure(byte[] archive, String type) throws IOException {
        requireWhole(archive);
        List<Integer> sizes = new ArrayList<>();
        byte[] scratch = new byte[1 << 16];
        long all = 0;
        long documents = 0;
        try (ZipInputStream zip = open(archive)) {
            int entries = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (++entries > MAX_ENTRIES) {
                    throw new BadInputException("the archive holds more files than the limit of " + MAX_ENTRIES);
                }
                boolean document = isDocument(entry, type);
                long before = documents;
                for (int count = zip.read(scratch); count >= 0; count = zip.read(scratch)) {
                    all += count;
                    documents += document ? count : 0;
                    if (all > MAX_UNZIPPED_BYTES || documents > TextInput.MAX_BYTES) {
                        throw new BadInputException(
                                "unzipped, it is larger than the limit of " + (TextInput.MAX_BYTES >> 20) + " MiB of "
                                        + type + " and " + (MAX_UNZIPPED_BYTES >> 20) + " MiB in all");
                    }
                }
                if (document) {
                    sizes.add((int) (documents - before));
                } else if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".kmz")) {
                    throw new BadInputException(
                            "the archive holds another, " + Texts.quote(entry.getName()) + "; unzip it");
                }
            }
        }
        if (sizes.isEmpty()) {
            throw new BadInputException(
                    "the archive holds no " + type + "; save a workbook as CSV, and unzip anything else");
        }
        return sizes;
    }

    /** {@link ZipInputStream} does not notice that an archive is cut off between two files. */
    private static void requireWhole(byte[] archive) {
        ByteBuffer bytes = ByteBuffer.wrap(archive);
        int last = archive.length - END_RECORD_BYTES;
        if (IntStream.rangeClosed(Math.max(0, last - 0xFFFF), last).noneMatch(at -> bytes.getInt(at) == END_RECORD)) {
            throw new BadInputException("the archive is cut short");
        }
    }

    private static ZipInputStream open(byte[] archive) {
        return new ZipInputStream(new ByteArrayInputStream(archive), ISO_8859_1);
    }

    private static boolean isDocument(ZipEntry entry, String type) {
        return entry.getName().toUpperCase(Locale.ROOT).endsWith("." + type)
                && !entry.getName().startsWith("__MACOSX/");
    }
}
