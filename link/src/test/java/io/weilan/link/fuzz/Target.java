package io.weilan.link.fuzz;

import io.weilan.core.BadInputException;
import io.weilan.link.journal.JournalParsers;
import io.weilan.link.mqtt.PacketParsers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Parsers that are fuzzed together. An input's first byte picks one, so a target's list may grow only at its end. */
record Target(List<Parser> parsers) {
    static final List<String> NAMES =
            List.of("records", "bundles", "fences", "routes", "tables", "mqtt", "cloud", "mavlink", "storage");

    /** The parsers that read only files write them in {@code scratch}. */
    static Target named(String name, Path scratch) throws IOException {
        return new Target(
                switch (name) {
                    case "records" -> FenceParsers.records();
                    case "bundles" -> BundleParsers.all();
                    case "fences" -> FenceParsers.texts();
                    case "routes" -> FileParsers.routes();
                    case "tables" -> FileParsers.tables(scratch);
                    case "mqtt" -> PacketParsers.all();
                    case "cloud" -> CloudParsers.all();
                    case "mavlink" -> MavlinkParsers.all();
                    case "storage" ->
                        List.of(
                                JournalParsers.asItIs(scratch),
                                JournalParsers.resealed(scratch),
                                StoreParsers.resealed(scratch));
                    default -> throw new IllegalArgumentException(name + " is none of " + NAMES);
                });
    }

    List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (int i = 0; i < parsers.size(); i++) {
            for (byte[] seed : parsers.get(i).seeds()) {
                seeds.add(ByteBuffer.allocate(1 + seed.length)
                        .put((byte) i)
                        .put(seed)
                        .array());
            }
        }
        return seeds;
    }

    void read(byte[] input) throws IOException {
        if (input.length > 0) {
            Parser parser = parsers.get(Byte.toUnsignedInt(input[0]) % parsers.size());
            parser.reader().read(Arrays.copyOfRange(input, 1, input.length));
        }
    }

    void readOrRefuse(byte[] input) throws IOException {
        try {
            read(input);
        } catch (BadInputException refusal) {
            if (refusal.getMessage() == null || refusal.getMessage().isBlank()) {
                throw new AssertionError("a refusal gives no cause", refusal);
            }
        }
    }
}
