package io.weilan.link.journal;

import static io.weilan.link.journal.JournalCounter.ACCEPTED;
import static io.weilan.link.journal.JournalCounter.DELIVERED;
import static io.weilan.link.journal.JournalCounter.DROPPED;
import static io.weilan.link.journal.JournalCounter.WAITING;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A journal that the test steps by hand. Each payload follows from its {@code seq}, and is checked on the way out. */
final class Rig implements AutoCloseable {
    final Path folder;
    final FakeClocks clocks;
    final FaultyDisk disk;
    final Journal journal;
    final Outbox outbox;
    long nextSeq;

    Rig(Path folder) {
        this(folder, settings -> {});
    }

    Rig(Path folder, Consumer<JournalSettings> change) {
        this(folder, change, new FaultyDisk(folder), new FakeClocks());
    }

    Rig(Path folder, Consumer<JournalSettings> change, FaultyDisk disk, FakeClocks clocks) {
        this.folder = folder;
        this.disk = disk;
        this.clocks = clocks;
        JournalSettings settings = new JournalSettings(folder);
        settings.queueRecords = 64;
        settings.heldEntries = 16;
        settings.backfillPerSecond = Integer.MAX_VALUE;
        change.accept(settings);
        journal = new Journal(settings, clocks, disk);
        outbox = journal.outbox();
        nextSeq = journal.nextSeq();
    }

    static byte[] payload(long seq) {
        SplittableRandom random = new SplittableRandom(seq);
        byte[] bytes = new byte[random.nextInt(120)];
        random.nextBytes(bytes);
        return bytes;
    }

    static List<Long> range(long from, long to) {
        return LongStream.range(from, to).boxed().toList();
    }

    static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> old = Files.list(to);
                Stream<Path> files = Files.list(from)) {
            for (Path file : old.toList()) {
                Files.delete(file);
            }
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(file.getFileName().toString()));
            }
        }
        return to;
    }

    static Verification verify(Path folder) throws IOException {
        return JournalFolder.open(folder).verify(List.of());
    }

    long append() {
        byte[] payload = payload(nextSeq);
        assertThat(journal.append(payload, payload.length)).isEqualTo(nextSeq);
        return nextSeq++;
    }

    /** Appends, giving the disk its turn. */
    void store(int records) {
        for (int i = 1; i <= records; i++) {
            append();
            if (i % 16 == 0 || i == records) {
                step(0);
            }
        }
    }

    void step(long millis) {
        clocks.advanceMillis(millis);
        for (int work = 1; work > 0; ) {
            work = journal.doWork(now());
        }
    }

    long now() {
        return clocks.monotonicNanos();
    }

    OutboxEntry poll() {
        OutboxEntry entry = outbox.poll(now());
        if (entry != null && !Arrays.equals(Arrays.copyOf(entry.payload(), entry.length()), payload(entry.seq()))) {
            throw new AssertionError("record " + entry.seq() + " came out with another payload");
        }
        return entry;
    }

    /** Delivers what the outbox offers at this moment. */
    List<Long> deliverDue() {
        List<Long> seqs = new ArrayList<>();
        for (OutboxEntry entry = poll(); entry != null; entry = poll()) {
            seqs.add(entry.seq());
            outbox.delivered(entry);
        }
        return seqs;
    }

    /** Delivers until nothing more comes, and returns it in order. */
    List<Long> drain() {
        outbox.linkUp();
        List<Long> seqs = new ArrayList<>();
        for (int idle = 0; idle < 8 && count(WAITING) > 0; ) {
            step(idle == 0 ? 0 : 1000);
            idle = seqs.addAll(deliverDue()) ? 0 : idle + 1;
        }
        return seqs;
    }

    long count(JournalCounter counter) {
        return journal.count(counter);
    }

    void assertCounts(long accepted, long delivered, long waiting, long dropped) {
        assertThat(List.of(count(ACCEPTED), count(DELIVERED), count(WAITING), count(DROPPED)))
                .as("accepted, delivered, waiting, dropped")
                .containsExactly(accepted, delivered, waiting, dropped);
    }

    @Override
    public void close() {
        journal.close();
    }
}
