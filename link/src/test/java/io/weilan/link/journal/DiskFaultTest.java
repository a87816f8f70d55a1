package io.weilan.link.journal;

import static io.weilan.link.journal.JournalCounter.DISK_FAULTS;
import static io.weilan.link.journal.JournalCounter.NOT_STORED;
import static io.weilan.link.journal.JournalCounter.WAITING;
import static io.weilan.link.journal.JournalSettings.MIN_CAP_BYTES;
import static io.weilan.link.journal.Rig.range;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.AircraftState;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskFaultTest {
    @TempDir
    Path folder;

    @Test
    void aStalledDiskHoldsUpNeitherAppendingNorLiveRecords() throws IOException {
        try (Rig rig = new Rig(folder)) {
            rig.disk.running.acquireUninterruptibly();
            rig.journal.start();
            rig.outbox.linkUp();
            rig.append();
            Await.until("the journal is stuck in the disk", rig.disk.running::hasQueuedThreads);
            rig.deliverDue();
            for (int i = 0; i < 999; i++) {
                long seq = rig.append();
                assertThat(rig.deliverDue()).containsExactly(seq);
            }
            assertThat(rig.journal.hasRoom()).isFalse();
            rig.assertCounts(1000, 1000, 0, 0);
            assertThat(rig.count(NOT_STORED)).isEqualTo(1000 - 64);
            rig.disk.running.release();
            Await.until("the journal has caught up", rig.journal::hasRoom);
        }
        assertThat(Rig.verify(folder).fault()).isEmpty();
        assertThat(Rig.verify(folder).records()).isEqualTo(64);
    }

    @Test
    void withNeitherDiskNorLinkTheNewestAreKeptAndTheRestCounted() {
        try (Rig rig = new Rig(folder)) {
            rig.disk.readOnly = true;
            rig.store(200);
            assertThat(rig.journal.isDiskFailing()).isTrue();
            rig.assertCounts(200, 0, 64, 136);
            assertThat(rig.drain()).isEqualTo(range(137, 201));
            assertThat(rig.journal.hasRoom()).isTrue();
        }
    }

    @Test
    void aRecordGivenUpWhileUnderWayCountsAsDeliveredWhenItIs() {
        try (Rig rig = new Rig(folder)) {
            rig.disk.readOnly = true;
            rig.outbox.linkUp();
            rig.append();
            OutboxEntry first = rig.poll();
            rig.store(64);
            rig.assertCounts(65, 0, 64, 1);
            rig.outbox.delivered(first);
            rig.assertCounts(65, 1, 64, 0);
        }
    }

    @Test
    void aDiskThatFillsInTheMiddleOfAWriteAndIsClearedLosesNothing() throws IOException {
        try (Rig rig = new Rig(folder)) {
            rig.store(100);
            rig.disk.sizeBytes = FaultyDisk.usedBytes(folder) + 200;
            for (int i = 0; i < 20; i++) {
                rig.store(2);
                rig.step(5000);
            }
            assertThat(rig.journal.isDiskFailing()).isTrue();
            assertThat(rig.count(DISK_FAULTS)).isBetween(2L, 10L);
            rig.disk.sizeBytes = Long.MAX_VALUE;
            rig.step(JournalWriter.LONGEST_RETRY_NANOS / 1_000_000);
            assertThat(rig.journal.isDiskFailing()).isFalse();
            rig.store(100);
        }
        assertThat(Rig.verify(folder).fault()).isEmpty();
        try (Rig rig = new Rig(folder)) {
            assertThat(rig.drain()).isEqualTo(range(1, 241));
        }
    }

    @Test
    void aFullDiskGivesUpDeliveredRecordsToKeepNewOnes() throws IOException {
        try (Rig rig = new Rig(folder, s -> s.capBytes = MIN_CAP_BYTES)) {
            rig.store(800);
            rig.drain();
            rig.outbox.linkDown();
            rig.disk.sizeBytes = FaultyDisk.usedBytes(folder) + 100;
            for (int i = 0; i < 400; i++) {
                rig.append();
                rig.step(1000);
            }
            assertThat(rig.drain()).isEqualTo(range(801, 1201));
        }
        assertThat(Rig.verify(folder).fault()).isEmpty();
    }

    @Test
    void aReadOnlyDiskStillGivesItsBacklogAndNoSeqComesTwice() {
        try (Rig rig = new Rig(folder)) {
            rig.store(200);
        }
        Set<Long> used = new HashSet<>(range(1, 201));
        for (long utcMillis : new long[] {
            FakeClocks.START_UTC_MILLIS,
            FakeClocks.START_UTC_MILLIS + 1000,
            AircraftState.NO_TIME,
            AircraftState.NO_TIME
        }) {
            FaultyDisk disk = new FaultyDisk(folder);
            disk.readOnly = true;
            FakeClocks clocks = new FakeClocks();
            clocks.jumpUtcTo(utcMillis);
            try (Rig rig = new Rig(folder, s -> {}, disk, clocks)) {
                assertThat(rig.drain()).isEqualTo(range(1, 201));
                for (int i = 0; i < 100; i++) {
                    long seq = rig.append();
                    assertThat(seq).as("exact in JSON").isLessThan(1L << 53);
                    assertThat(used.add(seq)).isTrue();
                    assertThat(rig.deliverDue()).containsExactly(seq);
                }
            }
        }
        try (Rig rig = new Rig(folder)) {
            assertThat(used).doesNotContain(rig.append());
        }
    }

    @Test
    void aFolderThatCannotBeMadeAtFirstIsUsedOnceItCan() throws IOException {
        Path blocker = Files.createFile(folder.resolve("data"));
        Path journal = blocker.resolve("journal");
        long first;
        try (Rig rig = new Rig(journal)) {
            first = rig.nextSeq;
            rig.store(10);
            assertThat(rig.journal.isDiskFailing()).isTrue();
            Files.delete(blocker);
            rig.step(1000);
            assertThat(rig.journal.isDiskFailing()).isFalse();
        }
        try (Rig rig = new Rig(journal)) {
            assertThat(rig.drain()).isEqualTo(range(first, first + 10));
        }
    }

    @Test
    void aJournalThatTurnsUpLateIsNotOverwritten() throws IOException {
        try (Rig rig = new Rig(folder.resolve("card"))) {
            rig.store(10);
        }
        Path mount = Files.createFile(folder.resolve("mount"));
        try (Rig rig = new Rig(mount)) {
            Files.delete(mount);
            Files.move(folder.resolve("card"), mount);
            rig.store(5);
            rig.step(1000);
            assertThat(rig.journal.isDiskFailing()).isTrue();
        }
        try (Rig rig = new Rig(mount)) {
            assertThat(rig.drain()).isEqualTo(range(1, 11));
        }
    }

    @Test
    void aBlockThatCannotBeReadHoldsUpOnlyItsOwnRecordsAndOnlyUntilItCan() {
        try (Rig rig = new Rig(folder)) {
            rig.store(500);
        }
        List<Long> delivered = new ArrayList<>();
        try (Rig rig = new Rig(folder)) {
            rig.disk.unreadableFrom = 8192;
            rig.disk.unreadableTo = 12_288;
            delivered.addAll(rig.drain());
            assertThat(rig.count(WAITING)).isBetween(35L, 65L);
        }
        try (Rig rig = new Rig(folder)) {
            delivered.addAll(rig.drain());
        }
        assertThat(delivered).containsExactlyInAnyOrderElementsOf(range(1, 501));
    }
}
