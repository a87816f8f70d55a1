package io.weilan.link.journal;

import io.weilan.codec.keys.VerifyingKey;
import io.weilan.codec.mht2011.wire.ReportTable;
import io.weilan.codec.mht2011.wire.StoredReport;
import io.weilan.core.BadInputException;
import io.weilan.link.fuzz.Inputs;
import io.weilan.link.fuzz.Parser;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;

/** For the fuzzer: a journal's folder is read, verified and opened, and must then take and deliver a new record. */
public final class JournalParsers {
    private static final Path SAMPLE = Inputs.LINK_SAMPLES.resolve("journal/journal-v1");
    private static final List<String> FILES = List.of("00000001-1.wlj", "00000002-4.wlj", "ledger-0", "ledger-1");
    private static final int SEGMENTS = 2;
    private static final int LONGEST_INPUT_BYTES = 8192;
    private static final int MAX_STEPS = 10_000;

    private JournalParsers() {}

    public static Parser asItIs(Path scratch) throws IOException {
        return parser(scratch.resolve("journal"), false);
    }

    /** With the checksums and the chain's tags put right. */
    public static Parser resealed(Path scratch) throws IOException {
        return parser(scratch.resolve("journal"), true);
    }

    private static Parser parser(Path folder, boolean reseal) throws IOException {
        VerifyingKey key = VerifyingKey.read(SAMPLE.resolveSibling("journal-v1-public.pem"));
        Parser.Reader reader = input -> {
            List<byte[]> files = Inputs.split(input);
            for (int i = 0; reseal && i < files.size(); i++) {
                ByteBuffer file = ByteBuffer.wrap(files.get(i)).order(ByteOrder.LITTLE_ENDIAN);
                if (i < SEGMENTS) {
                    resealFrames(file);
                } else if (file.limit() >= Long.BYTES) {
                    Inputs.putChecksum(file, 0, file.getInt(Integer.BYTES));
                }
            }
            Inputs.replaceFiles(folder, FILES, files);
            JournalFolder stored = JournalFolder.open(folder);
            stored.read((seq, fate, payload) -> {
                if (new StoredReport().load(payload, payload.length)) {
                    ReportTable.row(payload, payload.length);
                }
            });
            Verification verification = stored.verify(reseal ? List.of() : List.of(key));
            goOn(folder);
            if (verification.fault().isPresent()) {
                throw new BadInputException(verification.fault().get().toString());
            }
        };
        return new Parser(reader, List.of(Inputs.join(Inputs.files(SAMPLE, ".*"))));
    }

    private static void resealFrames(ByteBuffer segment) {
        HashChain chain = new HashChain();
        Frame frame = new Frame(segment);
        int left = segment.limit();
        while (left >= Frame.OVERHEAD_BYTES && frame.at(segment.limit() - left).bytes() <= left) {
            frame.complete(frame.type(), frame.seq(), frame.bodyBytes(), chain);
            left -= frame.bytes();
        }
    }

    private static void goOn(Path folder) {
        FakeClocks clocks = new FakeClocks();
        // A record that is longer than the settings allow rightly stays waiting.
        JournalSettings settings = new JournalSettings(folder);
        settings.maxPayloadBytes = LONGEST_INPUT_BYTES;
        settings.queueRecords = 64;
        settings.heldEntries = 16;
        try (Journal journal = Journal.open(settings, clocks)) {
            long seq = journal.append(new byte[] {1}, 1);
            Outbox outbox = journal.outbox();
            boolean delivered = false;
            for (int step = 0; !delivered || journal.count(JournalCounter.WAITING) > 0; step++) {
                if (step == MAX_STEPS) {
                    throw new AssertionError(delivered ? "the backlog never ends" : "a new record is lost");
                }
                clocks.advanceMillis(1000);
                journal.doWork(clocks.monotonicNanos());
                if (step == 0) {
                    outbox.linkUp();
                }
                OutboxEntry entry = outbox.poll(clocks.monotonicNanos());
                if (entry != null) {
                    delivered |= entry.seq() == seq && entry.length() == 1;
                    outbox.delivered(entry);
                }
            }
        }
    }
}
