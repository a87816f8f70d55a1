package io.weilan.link.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.keys.SignatureAlgorithm;
import io.weilan.codec.keys.SigningKey;
import io.weilan.testkit.Allocations;
import io.weilan.testkit.FakeClocks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the real disk. One thread plays the control loop, the link and the journal, so the count covers all three. */
class JournalAllocationTest {
    private static final JournalCounter[] COUNTERS = JournalCounter.values();

    @TempDir
    Path folder;

    private final FakeClocks clocks = new FakeClocks();
    private final byte[] payload = new byte[83];
    private Journal journal;
    private Outbox outbox;

    @AfterEach
    void close() {
        journal.close();
    }

    @Test
    void liveRecordsWithTheirSyncsAndLedgersAllocateNothing() {
        open(s -> {});
        outbox.linkUp();
        assertThat(Allocations.bytesOver(120, () -> fly(100))).isZero();
        assertThat(journal.count(JournalCounter.DELIVERED)).isGreaterThanOrEqualTo(240);
        assertThat(journal.count(JournalCounter.SYNCS)).isGreaterThan(24);
    }

    @Test
    void anOutageAndItsBackfillFromDiskAllocateNothing() {
        open(s -> s.queueRecords = 16);
        assertThat(Allocations.bytesOver(1, () -> {
                    outbox.linkDown();
                    for (int i = 0; i < 100; i++) {
                        fly(50);
                    }
                    outbox.linkUp();
                    for (int i = 0; i < 20; i++) {
                        fly(50);
                    }
                }))
                .isZero();
        assertThat(journal.count(JournalCounter.WAITING)).isZero();
        assertThat(journal.count(JournalCounter.DROPPED)).isZero();
    }

    @Test
    void timeoutsAndSettingAsideAllocateNothing() {
        open(s -> {
            s.maxRefusals = 2;
            s.retryDelay = Duration.ZERO;
        });
        outbox.linkUp();
        assertThat(Allocations.bytesOver(50, () -> {
                    long seq = journal.append(payload, payload.length);
                    clocks.advanceMillis(20);
                    long now = clocks.monotonicNanos();
                    outbox.timedOut(outbox.poll(now), now);
                    outbox.refused(outbox.poll(now), now);
                    outbox.refused(outbox.held(seq), now);
                }))
                .isZero();
        assertThat(journal.count(JournalCounter.SET_ASIDE)).isGreaterThanOrEqualTo(50);
    }

    @Test
    void aRollAtTheCapAllocatesAFewKilobytes() {
        assertThat(bytesPerRoll(null)).isBetween(1L, 4096L);
    }

    @Test
    void aSignedRollAllocatesWhatTheSignatureDoes() {
        SigningKey key = SigningKey.generate(SignatureAlgorithm.SM2_SM3);
        assertThat(bytesPerRoll(key)).isBetween(4096L, 400_000L);
    }

    /** Two of these records fill a segment. */
    private long bytesPerRoll(SigningKey key) {
        open(s -> {
            s.signingKey = key;
            s.capBytes = JournalSettings.MIN_CAP_BYTES;
            s.maxPayloadBytes = 8000;
            s.queueRecords = 16;
        });
        byte[] large = new byte[8000];
        outbox.linkUp();
        return Allocations.bytesOver(6, () -> {
                    journal.append(large, large.length);
                    outbox.delivered(outbox.poll(clocks.monotonicNanos()));
                    journal.doWork(clocks.monotonicNanos());
                })
                / 3;
    }

    private void open(Consumer<JournalSettings> change) {
        JournalSettings settings = new JournalSettings(folder);
        change.accept(settings);
        journal = Journal.open(settings, clocks);
        outbox = journal.outbox();
    }

    private void fly(long millis) {
        clocks.advanceMillis(millis);
        long now = clocks.monotonicNanos();
        if (journal.hasRoom()) {
            journal.append(payload, payload.length);
        }
        journal.doWork(now);
        for (OutboxEntry entry = outbox.poll(now); entry != null; entry = outbox.poll(now)) {
            outbox.delivered(entry);
        }
        for (JournalCounter counter : COUNTERS) {
            if (journal.count(counter) < 0) {
                throw new AssertionError(counter);
            }
        }
    }
}
