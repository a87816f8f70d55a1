package io.weilan.link.autotest.session;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.jsonstream.JsonWriter;
import io.weilan.core.BadInputException;
import io.weilan.link.journal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the orders across a restart, in one JSON file. The link works without it, so a fault is only logged. */
final class OrderStore {
    private static final Logger LOG = LoggerFactory.getLogger(OrderStore.class);
    private static final int VERSION = 1;
    private static final int MAX_REMEMBERED = 64;

    /** The take-off command being flown; empty between flights. */
    byte[] flying = new byte[0];

    /** The orders whose end the cloud has not yet answered, oldest first. */
    final List<String> ending = new ArrayList<>();

    private final List<String> obeyed = new ArrayList<>();
    private final Path file;
    private final Executor worker;

    /** Blocks on the disk. */
    OrderStore(Path file, Executor worker) {
        this.file = file;
        this.worker = worker;
        try {
            Json stored = Json.parse(Files.readAllBytes(file));
            if (stored.get("version").whole() != VERSION) {
                throw new BadInputException("a later release wrote it");
            }
            ending.addAll(stored.get("ending").map(Json::text));
            obeyed.addAll(stored.get("obeyed").map(Json::text));
            flying = Base64.getDecoder().decode(stored.get("flying").text());
        } catch (NoSuchFileException firstStart) {
            LOG.debug("{} does not exist yet", file);
        } catch (IOException | IllegalArgumentException problem) {
            LOG.warn("{} cannot be read, and is started afresh: {}", file, problem.toString());
        }
    }

    boolean wasObeyed(String key) {
        return obeyed.contains(key);
    }

    void noteObeyed(String key) {
        obeyed.add(key);
        if (obeyed.size() > MAX_REMEMBERED) {
            obeyed.remove(0);
        }
    }

    /** Has the worker write the file, after its earlier tasks. */
    void save() {
        byte[] json = new JsonWriter()
                .begin()
                .whole("version", VERSION)
                .text("flying", Base64.getEncoder().encodeToString(flying))
                .texts("ending", ending)
                .texts("obeyed", obeyed)
                .finishCopy();
        worker.execute(() -> {
            try {
                AtomicFile.write(file, json);
            } catch (IOException problem) {
                LOG.warn("{} cannot be saved: {}", file, problem.toString());
            }
        });
    }
}
