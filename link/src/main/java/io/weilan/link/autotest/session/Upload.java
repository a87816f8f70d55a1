package io.weilan.link.autotest.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.jsonstream.JsonWriter;
import io.weilan.link.journal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/**
 * What is remembered of one order's uploads, in a JSON file that outlives them.
 *
 * @param copy the name of the copy that waits to go up, beside that file; empty when none does
 * @param requests how many have reached the server
 */
record Upload(String orderNo, String fileName, String copy, int requests) {
    static final String SUFFIX = ".json";

    private static final int VERSION = 1;

    /** The file is named by a hash, because the order number comes from the cloud and may not be a safe file name. */
    static Path path(Path folder, String orderNo) {
        return folder.resolve(UUID.nameUUIDFromBytes(orderNo.getBytes(UTF_8)) + SUFFIX);
    }

    static Upload read(Path file) throws IOException {
        Json stored = Json.parse(Files.readAllBytes(file));
        if (stored.get("version").whole() != VERSION) {
            throw stored.get("version").refuse("is that of a later release");
        }
        return new Upload(
                stored.get("order_no").text(),
                stored.get("file_name").text(),
                stored.get("copy").text(),
                (int) stored.get("requests").whole());
    }

    void write(Path folder) throws IOException {
        byte[] json = new JsonWriter()
                .begin()
                .whole("version", VERSION)
                .text("order_no", orderNo)
                .text("file_name", fileName)
                .text("copy", copy)
                .whole("requests", requests)
                .finishCopy();
        AtomicFile.write(path(folder, orderNo), json);
    }
}
