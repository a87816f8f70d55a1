package io.weilan.link.journal;

import static io.weilan.link.journal.Rig.range;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxTest {
    @TempDir
    Path folder;

    @Test
    void aLiveRecordGoesOutBeforeTheDiskHasSeenIt() {
        try (Rig rig = new Rig(folder)) {
            rig.append();
            assertThat(rig.poll()).isNull();
            rig.outbox.linkUp();
            rig.append();
            assertThat(rig.poll())
                    .extracting(OutboxEntry::seq, OutboxEntry::live)
                    .containsExactly(2L, true);
            assertThat(rig.poll())
                    .extracting(OutboxEntry::seq, OutboxEntry::live)
                    .containsExactly(1L, false);
            assertThat(rig.poll()).isNull();
        }
    }

    @Test
    void theBacklogComesInOrderUnderTheRateLimitWhileLiveRecordsPass() {
        try (Rig rig = new Rig(folder, s -> s.backfillPerSecond = 500)) {
            rig.store(3000);
            rig.outbox.linkUp();
            List<Long> backfilled = new ArrayList<>();
            for (int tick = 0; tick < 400; tick++) {
                rig.step(10);
                long live = rig.append();
                List<Long> sent = rig.deliverDue();
                assertThat(sent).startsWith(live);
                backfilled.addAll(sent.subList(1, sent.size()));
            }
            assertThat(backfilled).hasSizeBetween(1990, 2000).isEqualTo(range(1, backfilled.size() + 1));
        }
    }

    @Test
    void anIdleHourEarnsNoBurst() {
        try (Rig rig = new Rig(folder, s -> s.backfillPerSecond = 500)) {
            rig.store(3000);
            rig.outbox.linkUp();
            rig.deliverDue();
            rig.step(3_600_000);
            assertThat(rig.deliverDue()).hasSizeBetween(1, 11);
        }
    }

    @Test
    void anUnansweredBacklogLeavesRoomForLiveRecords() {
        try (Rig rig = new Rig(folder)) {
            rig.store(200);
            rig.outbox.linkUp();
            int held = 0;
            while (rig.poll() != null) {
                held++;
            }
            assertThat(held).isEqualTo(12);
            long alarm = rig.append();
            assertThat(rig.poll().seq()).isEqualTo(alarm);
        }
    }

    @Test
    void cuttingTheLinkWithEveryEntryOutLeaksNone() {
        try (Rig rig = new Rig(folder, s -> s.heldEntries = 1)) {
            rig.store(300);
            for (long seq = 1; seq <= 100; seq++) {
                rig.step(1);
                rig.outbox.linkUp();
                assertThat(rig.poll().seq()).isEqualTo(seq);
                assertThat(rig.poll()).isNull();
                rig.outbox.linkDown();
                rig.outbox.linkUp();
                rig.outbox.delivered(rig.poll());
                assertThat(rig.outbox.held(seq)).isNull();
            }
            assertThat(rig.drain()).isEqualTo(range(101, 301));
        }
    }

    @Test
    void aTimedOutRecordIsSentAgainAfterTheDelayAndALateReplyCountsOnce() {
        try (Rig rig = new Rig(folder)) {
            rig.outbox.linkUp();
            rig.append();
            OutboxEntry entry = rig.poll();
            rig.outbox.timedOut(entry, rig.now());
            rig.step(999);
            assertThat(rig.poll()).isNull();
            rig.step(1);
            assertThat(rig.poll()).isSameAs(entry);
            rig.outbox.timedOut(entry, rig.now());
            rig.outbox.delivered(rig.outbox.held(1));
            rig.outbox.delivered(entry);
            rig.step(5000);
            assertThat(rig.poll()).isNull();
            rig.assertCounts(1, 1, 0, 0);
        }
    }

    @Test
    void aRecordThatIsAlwaysRefusedIsSetAsideBlocksNoOtherAndStaysOnDisk() throws IOException {
        try (Rig rig = new Rig(folder)) {
            rig.store(200);
            rig.outbox.linkUp();
            int refusals = 0;
            for (int second = 0; second < 20; second++) {
                rig.step(1000);
                for (OutboxEntry entry = rig.poll(); entry != null; entry = rig.poll()) {
                    if (entry.seq() == 7) {
                        refusals++;
                        rig.outbox.refused(entry, rig.now());
                    } else {
                        rig.outbox.delivered(entry);
                    }
                }
            }
            assertThat(refusals).isEqualTo(5);
        }
        try (Rig rig = new Rig(folder)) {
            rig.assertCounts(200, 199, 0, 1);
            assertThat(rig.count(JournalCounter.SET_ASIDE)).isEqualTo(1);
        }
        List<Long> aside = new ArrayList<>();
        JournalFolder.open(folder).read((seq, fate, payload) -> {
            if (fate == JournalFolder.Fate.SET_ASIDE) {
                aside.add(seq);
            }
        });
        assertThat(aside).containsExactly(7L);
    }

    @Test
    void aCloudThatAnswersNothingCostsNoRecordAndTheNewestGoFirstWhenItIsBack() {
        try (Rig rig = new Rig(folder)) {
            rig.outbox.linkUp();
            for (int second = 0; second < 500; second++) {
                rig.append();
                rig.step(1000);
                for (OutboxEntry entry = rig.poll(); entry != null; entry = rig.poll()) {
                    rig.outbox.timedOut(entry, rig.now());
                }
            }
            rig.outbox.delivered(rig.outbox.held(1));
            assertThat(rig.poll().seq()).isEqualTo(500);
            rig.outbox.linkDown();
            assertThat(rig.drain()).containsExactlyInAnyOrderElementsOf(range(2, 501));
        }
    }

    @Test
    void recordsOfAKindThatIsNeverAnsweredNeitherFillTheOutboxNorAreLost() {
        try (Rig rig = new Rig(folder)) {
            rig.outbox.linkUp();
            for (int second = 0; second < 1030; second++) {
                rig.append();
                rig.step(1000);
                for (OutboxEntry entry = rig.poll(); entry != null; entry = rig.poll()) {
                    if (entry.seq() % 10 == 0 && entry.seq() <= 1000) {
                        rig.outbox.timedOut(entry, rig.now());
                    } else {
                        rig.outbox.delivered(entry);
                    }
                }
            }
            rig.assertCounts(1030, 930, 100, 0);
            assertThat(rig.count(JournalCounter.PUT_OFF)).isGreaterThan(80);
        }
        try (Rig rig = new Rig(folder)) {
            assertThat(rig.drain()).hasSize(100).allMatch(seq -> seq % 10 == 0);
        }
    }

    @Test
    void aPathThatLosesNineInTenDeliversEverythingInTheEnd() {
        Random random = new Random(3);
        try (Rig rig = new Rig(folder, s -> s.heldEntries = 256)) {
            rig.store(3000);
            rig.outbox.linkUp();
            for (int second = 0; second < 2000; second++) {
                rig.step(1000);
                for (OutboxEntry entry = rig.poll(); entry != null; entry = rig.poll()) {
                    if (random.nextInt(10) == 0) {
                        rig.outbox.delivered(entry);
                    } else {
                        rig.outbox.timedOut(entry, rig.now());
                    }
                }
            }
            rig.assertCounts(3000, 3000, 0, 0);
        }
    }

    @Test
    void aJumpOfTheWallClockReordersNothingAndMovesNoSync() {
        try (Rig rig = new Rig(folder)) {
            rig.store(100);
            int syncs = rig.disk.segmentSyncs;
            rig.clocks.jumpUtcTo(4_000_000_000_000L);
            rig.store(10);
            rig.clocks.jumpUtcTo(1);
            rig.store(10);
            assertThat(rig.disk.segmentSyncs).isEqualTo(syncs);
            assertThat(rig.drain()).isEqualTo(range(1, 121));
        }
    }
}
