package io.weilan.link.journal;

import static io.weilan.link.journal.JournalCounter.DROPPED;
import static io.weilan.link.journal.JournalCounter.SYNCS;
import static io.weilan.link.journal.JournalCounter.WAITING;
import static io.weilan.link.journal.JournalSettings.MIN_CAP_BYTES;
import static io.weilan.link.journal.Rig.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.mht2011.wire.StoredReport;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.testkit.Allocations;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    @TempDir
    Path folder;

    @Test
    void whatWasNotDeliveredIsBackfilledAfterARestartAndSeqRunsOn() throws IOException {
        try (Rig rig = new Rig(folder)) {
            rig.store(100);
            rig.drain();
            rig.outbox.linkDown();
            rig.store(150);
            rig.append();
        }
        try (Rig rig = new Rig(folder)) {
            rig.assertCounts(251, 100, 151, 0);
            assertThat(rig.drain()).isEqualTo(range(101, 252));
            assertThat(rig.append()).isEqualTo(252);
        }
        assertThat(Rig.verify(folder).fault()).isEmpty();
        assertThat(Rig.verify(folder).records()).isEqualTo(252);
    }

    @Test
    void everyRecordIsSyncedWithinASecondAndAnIdleJournalNever() {
        try (Rig rig = new Rig(folder)) {
            for (int tick = 0; tick < 50 * 60; tick++) {
                long seq = rig.append();
                rig.step(20);
                assertThat(rig.journal.syncedEndSeq()).isGreaterThan(seq - 49);
            }
            assertThat(rig.disk.segmentSyncs).isBetween(60, 64);
            rig.step(20_000);
            long syncs = rig.count(SYNCS);
            assertThat(syncs).isLessThan(75);
            rig.step(3_600_000);
            assertThat(rig.count(SYNCS)).isEqualTo(syncs);
        }
    }

    @Test
    void theCapHoldsAndEveryRecordIsAccountedForAcrossRestarts() throws IOException {
        for (int run = 0; run < 6; run++) {
            try (Rig rig = new Rig(folder, s -> s.capBytes = MIN_CAP_BYTES)) {
                for (int i = 0; i < 50; i++) {
                    rig.store(20);
                    assertThat(FaultyDisk.usedBytes(folder)).isLessThanOrEqualTo(MIN_CAP_BYTES);
                }
            }
            assertThat(Rig.verify(folder).fault()).isEmpty();
        }
        try (Rig rig = new Rig(folder, s -> s.capBytes = MIN_CAP_BYTES)) {
            long dropped = rig.count(DROPPED);
            assertThat(dropped).isBetween(4400L, 5000L);
            assertThat(rig.drain()).isEqualTo(range(dropped + 1, 6001));
            rig.assertCounts(6000, 6000 - dropped, 0, dropped);
        }
    }

    @Test
    void theCapTakesNewerDeliveredRecordsBeforeOlderWaitingOnes() throws IOException {
        try (Rig rig = new Rig(folder, s -> {
            s.capBytes = MIN_CAP_BYTES;
            s.backfillPerSecond = 1;
        })) {
            rig.store(500);
            rig.outbox.linkUp();
            for (int i = 0; i < 500; i++) {
                rig.store(16);
                rig.deliverDue();
            }
            rig.assertCounts(8500, 8001, 499, 0);
            assertThat(FaultyDisk.usedBytes(folder)).isLessThanOrEqualTo(MIN_CAP_BYTES);
        }
        assertThat(Rig.verify(folder).fault()).isEmpty();
        try (Rig rig = new Rig(folder)) {
            assertThat(rig.drain()).isEqualTo(range(2, 501));
        }
    }

    @Test
    void theDefaultCapHolds120FlightHoursAtAnyRate() {
        int recordBytes = Frame.OVERHEAD_BYTES
                + new StoredReport().flightRecord(1, new AircraftState(), true).length();
        for (int hertz : new int[] {1, 5, 10, 50}) {
            JournalSettings settings = new JournalSettings(folder);
            settings.capBytes = JournalSettings.capBytesFor(hertz);
            assertThat(settings.capBytes - 2 * settings.segmentBytes())
                    .isGreaterThan(120L * 3600 * hertz * recordBytes);
        }
    }

    @Test
    void theLargestPayloadIsKeptAndALargerOneRefused() {
        byte[] payload = new byte[Frame.MAX_BODY_BYTES + 1];
        new Random(1).nextBytes(payload);
        try (Rig rig = new Rig(folder, s -> s.maxPayloadBytes = Frame.MAX_BODY_BYTES)) {
            assertThatThrownBy(() -> rig.journal.append(payload, payload.length))
                    .isInstanceOf(IllegalArgumentException.class);
            for (int i = 0; i < 5; i++) {
                rig.journal.append(payload, Frame.MAX_BODY_BYTES);
            }
        }
        try (Rig rig = new Rig(folder)) {
            assertThat(rig.drain()).as("too long for this run").isEmpty();
            rig.assertCounts(5, 0, 5, 0);
        }
        try (Rig rig = new Rig(folder, s -> s.maxPayloadBytes = Frame.MAX_BODY_BYTES)) {
            rig.outbox.linkUp();
            rig.step(0);
            for (int i = 0; i < 5; i++) {
                assertThat(rig.outbox.poll(rig.now()).payload())
                        .isEqualTo(Arrays.copyOf(payload, Frame.MAX_BODY_BYTES));
            }
        }
    }

    @Test
    void badSettingsAreRefusedByName() {
        assertThatThrownBy(() -> new Rig(folder, s -> s.capBytes = 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the cap");
        assertThatThrownBy(() -> new Rig(folder, s -> s.queueRecords = 100)).hasMessageContaining("power of two");
    }

    @Test
    void aClosedJournalTakesNothing() {
        Rig rig = new Rig(folder);
        rig.close();
        rig.close();
        assertThat(rig.journal.append(new byte[1], 1)).isEqualTo(Journal.NO_SEQ);
        rig.assertCounts(0, 0, 0, 0);
    }

    @Test
    void threeWritersTheDiskAndTheLinkAtOnceLoseAndMixUpNothing() throws Exception {
        int each = 20_000;
        JournalSettings settings = new JournalSettings(folder);
        settings.queueRecords = 1024;
        settings.backfillPerSecond = Integer.MAX_VALUE;
        BitSet seen = new BitSet();
        try (Journal journal = Journal.open(settings, Clocks.SYSTEM).start()) {
            List<Thread> writers = new ArrayList<>();
            for (int w = 0; w < 3; w++) {
                int first = w * each;
                writers.add(new Thread(() -> appendNumbers(journal, first, first + each)));
            }
            writers.forEach(Thread::start);
            Outbox outbox = journal.outbox();
            Await.until("all are delivered", () -> {
                outbox.linkUp();
                for (OutboxEntry e = outbox.poll(System.nanoTime()); e != null; e = outbox.poll(System.nanoTime())) {
                    ByteBuffer payload = ByteBuffer.wrap(e.payload());
                    assertThat(payload.getInt(252)).isEqualTo(payload.getInt(0));
                    assertThat(seen.get(payload.getInt(0))).isFalse();
                    seen.set(payload.getInt(0));
                    outbox.delivered(e);
                }
                return seen.cardinality() == 3 * each;
            });
            for (Thread writer : writers) {
                writer.join();
            }
            assertThat(journal.count(WAITING)).isZero();
        }
        assertThat(Rig.verify(folder).records()).isEqualTo(3L * each);
    }

    @Test
    void aTenfoldBacklogTakesNoMoreHeapToOpenAndDeliver() {
        assertThat(bytesToDeliver(100_000)).isLessThan(bytesToDeliver(10_000) + 20_000);
    }

    private long bytesToDeliver(int records) {
        Path backlog = folder.resolve("backlog-" + records);
        try (Rig rig = new Rig(backlog, s -> s.queueRecords = 1024)) {
            rig.store(records);
        }
        return Allocations.bytesOver(1, () -> {
            FaultyDisk readOnly = new FaultyDisk(backlog); // so that each window finds the same backlog
            readOnly.readOnly = true;
            try (Rig rig = new Rig(backlog, s -> {}, readOnly, new FakeClocks())) {
                rig.outbox.linkUp();
                while (rig.journal.doWork(rig.now()) > 0) {
                    for (OutboxEntry e = rig.outbox.poll(rig.now()); e != null; e = rig.outbox.poll(rig.now())) {
                        rig.outbox.delivered(e);
                    }
                }
                rig.assertCounts(records, records, 0, 0);
            }
        });
    }

    @Test
    void theRangesAgreeWithABitSet() {
        Random random = new Random(7);
        SeqRanges ranges = new SeqRanges();
        BitSet twin = new BitSet();
        for (int i = 0; i < 30_000; i++) {
            int from = 1 + random.nextInt(8000);
            int to = from + random.nextInt(i % 500 == 0 ? 300 : 4);
            int members = twin.get(from, to).cardinality();
            boolean add = random.nextBoolean();
            assertThat(add ? to - from - ranges.add(from, to) : ranges.remove(from, to))
                    .isEqualTo(members);
            twin.set(from, to, add);
            int probe = random.nextInt(8400);
            assertThat(ranges.next(probe))
                    .isEqualTo(twin.nextSetBit(probe) < 0 ? SeqRanges.NONE : twin.nextSetBit(probe));
        }
    }

    private static void appendNumbers(Journal journal, int from, int to) {
        ByteBuffer payload = ByteBuffer.allocate(256);
        for (int number = from; number < to; number++) {
            payload.putInt(0, number).putInt(252, number);
            do {
                Await.until("there is room", journal::hasRoom);
            } while (journal.append(payload.array(), 256) == Journal.NO_SEQ);
        }
    }
}
