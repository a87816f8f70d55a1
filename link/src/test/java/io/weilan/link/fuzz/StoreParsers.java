package io.weilan.link.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import io.weilan.fence.FenceSet;
import io.weilan.link.fencestore.FenceStore;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;

/** The fence store, with its checksums put right. It must open whatever it finds, and say what it passed over. */
final class StoreParsers {
    private static final List<String> FILES = List.of("areas", "areas-copy", "checked", "cloud");

    private StoreParsers() {}

    static Parser resealed(Path scratch) throws IOException {
        byte[] seed = Inputs.join(Inputs.files(Inputs.LINK_SAMPLES.resolve("fencestore/store-v1"), ".*"));
        return new Parser(input -> open(scratch.resolve("fences"), Inputs.split(input)), List.of(seed));
    }

    private static void open(Path folder, List<byte[]> files) throws IOException {
        files.forEach(StoreParsers::reseal);
        Inputs.replaceFiles(folder, FILES, files);
        FenceStore store;
        try {
            FenceJsonReader reader = new FenceJsonReader(ZoneOffset.UTC, false);
            store = new FenceStore(folder, FenceSet.EMPTY, reader, new FakeClocks(), Runnable::run, set -> {});
            store.versionFor(Position.ofDegrees(40, 116), 1000);
        } catch (BadInputException refusal) {
            throw new AssertionError("the store does not open", refusal);
        }
        if (!store.problems().isEmpty()) {
            throw new BadInputException(store.problems().get(0));
        }
    }

    private static void reseal(byte[] file) {
        int end = file.length - Integer.BYTES;
        int model = new String(file, ISO_8859_1).indexOf("WLFM");
        if (model > 0) {
            Inputs.putChecksum(ByteBuffer.wrap(file), model, end - Integer.BYTES);
        }
        Inputs.putChecksum(ByteBuffer.wrap(file), 0, end);
    }
}
