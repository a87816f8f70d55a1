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
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Unlike a killed process, a cut of the power also loses or tears what was written and not synced. */
class PowerCutTest {
    private static final int CUTS = 25;

    @TempDir
    Path root;

    private final Set<Long> synced = new HashSet<>();
    private final Set<Long> delivered = new HashSet<>();
    private long highestSeq;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("weilan.powerCutSeeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCutAtAnyCallOfTheDiskLosesNoSyncedRecordAndReusesNoSeq(long seed) throws IOException {
        Random random = new Random(seed);
        Path folder = Files.createDirectories(root.resolve("0"));
        for (int cut = 1; cut <= CUTS; cut++) {
            FaultyDisk disk = new FaultyDisk(folder);
            disk.keepsSynced = true;
            disk.callsUntilPowerCut = random.nextInt(random.nextInt(3) == 0 ? 25 : 300);
            for (Path file : files(folder)) {
                disk.synced.put(file, Files.readAllBytes(file));
            }
            try {
                fly(new Rig(folder, s -> s.capBytes = JournalSettings.MIN_CAP_BYTES, disk, new FakeClocks()), random);
            } catch (FaultyDisk.PowerCut expected) {
                disk.closeAll();
            }
            folder = whatIsLeft(folder, disk, root.resolve(Integer.toString(cut)), random);
            assertThat(Rig.verify(folder).fault()).as("after cut %d", cut).isEmpty();
        }
        try (Rig rig = new Rig(folder)) {
            delivered.addAll(rig.drain());
            assertThat(rig.count(WAITING)).isZero();
            assertThat(rig.count(DELIVERED) + rig.count(DROPPED)).isEqualTo(rig.count(ACCEPTED));
        }
        assertThat(synced).hasSizeGreaterThan(1000);
        synced.removeAll(delivered);
        assertThat(synced).as("synced and never delivered").isEmpty();
    }

    /** Until the power goes. Outages stay short of the cap, so it has only delivered records to take. */
    private void fly(Rig rig, Random random) {
        assertThat(rig.nextSeq).isGreaterThan(highestSeq);
        long notedSeq = rig.nextSeq;
        while (true) {
            for (int i = random.nextInt(8); i > 0; i--) {
                highestSeq = rig.append();
            }
            rig.step(random.nextInt(600));
            while (notedSeq < rig.journal.syncedEndSeq()) {
                synced.add(notedSeq++);
            }
            if (rig.count(WAITING) > 150 || random.nextInt(30) == 0) {
                rig.outbox.linkUp();
            } else if (random.nextInt(10) == 0) {
                rig.outbox.linkDown();
            }
            delivered.addAll(rig.deliverDue());
        }
    }

    /** Each file keeps what was synced, and some first part of what was written since. */
    private static Path whatIsLeft(Path folder, FaultyDisk disk, Path left, Random random) throws IOException {
        Files.createDirectories(left);
        for (Path file : files(folder)) {
            byte[] safe = disk.synced.getOrDefault(file, new byte[0]);
            byte[] written = Files.readAllBytes(file);
            int same = Arrays.mismatch(safe, written) < 0 ? written.length : Arrays.mismatch(safe, written);
            int reached = same + random.nextInt(written.length - same + 1);
            byte[] bytes = Arrays.copyOf(safe, Math.max(safe.length, random.nextBoolean() ? reached : written.length));
            System.arraycopy(written, 0, bytes, 0, reached);
            Files.write(left.resolve(file.getFileName()), bytes);
        }
        return left;
    }

    private static Iterable<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
