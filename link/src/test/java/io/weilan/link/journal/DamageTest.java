package io.weilan.link.journal;

import static io.weilan.link.journal.Rig.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamageTest {
    private static final int PER_SEGMENT = 3;
    private static final int HEADER_BYTES = 87;

    enum Damage {
        CUT,
        ZEROED,
        FLIPPED;

        byte[] at(int offset, byte[] whole) {
            byte[] bytes = Arrays.copyOf(whole, this == CUT ? offset : whole.length);
            if (this == ZEROED) {
                Arrays.fill(bytes, offset, Math.min(bytes.length, offset + 40), (byte) 0);
            } else if (this == FLIPPED) {
                bytes[offset] = (byte) (bytes[offset] ^ 1 << offset % 8);
            }
            return bytes;
        }
    }

    @TempDir
    Path root;

    private Path whole;

    @BeforeEach
    void writeTwoSegments() {
        whole = root.resolve("whole");
        for (int run = 0; run < 2; run++) {
            try (Rig rig = new Rig(whole)) {
                rig.store(PER_SEGMENT);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void damageAtAnyOffsetOfASegmentCostsOnlyTheRecordsItTouchesAndIsNamed(Damage damage) throws IOException {
        for (Segment segment : Segment.list(whole)) {
            byte[] bytes = Files.readAllBytes(segment.file);
            for (int offset = 0; offset < bytes.length; offset++) {
                byte[] damaged = damage.at(offset, bytes);
                if (Arrays.equals(damaged, bytes)) {
                    continue;
                }
                Path folder = copyWith(segment.name(), damaged);
                List<Long> lost = touched(segment.firstSeq, bytes, damaged);
                List<Long> intact = new ArrayList<>(range(1, 2 * PER_SEGMENT + 1));
                intact.removeAll(lost);
                try (Rig rig = new Rig(folder)) {
                    assertThat(rig.drain())
                            .as("%s at %d", segment.name(), offset)
                            .isEqualTo(intact);
                    rig.assertCounts(2 * PER_SEGMENT, intact.size(), 0, lost.size());
                    assertThat(rig.append()).isEqualTo(2 * PER_SEGMENT + 1);
                }
                long firstBad = Rig.verify(folder).fault().orElseThrow().seq();
                if (!lost.isEmpty()) {
                    assertThat(firstBad).as("%s at %d", segment.name(), offset).isEqualTo(lost.get(0));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void damageAtAnyOffsetOfALedgerCostsNoRecordAndReusesNoSeq(Damage damage) throws IOException {
        for (String name : List.of("ledger-0", "ledger-1")) {
            byte[] bytes = Files.readAllBytes(whole.resolve(name));
            for (int offset = 0; offset < bytes.length; offset++) {
                Path folder = copyWith(name, damage.at(offset, bytes));
                try (Rig rig = new Rig(folder)) {
                    assertThat(rig.drain()).isEqualTo(range(1, 2 * PER_SEGMENT + 1));
                    rig.assertCounts(2 * PER_SEGMENT, 2 * PER_SEGMENT, 0, 0);
                    assertThat(rig.append()).isGreaterThan(2 * PER_SEGMENT);
                }
            }
        }
    }

    @Test
    void withoutAnyLedgerEverythingIsSentAgainAndSeqLeapsAhead() throws IOException {
        Files.delete(whole.resolve("ledger-0"));
        Files.write(whole.resolve("ledger-1"), new byte[100]);
        try (Rig rig = new Rig(whole)) {
            assertThat(rig.drain()).isEqualTo(range(1, 2 * PER_SEGMENT + 1));
            assertThat(rig.append()).isGreaterThan(Recovery.RESERVED_AHEAD);
        }
    }

    @Test
    void aSegmentDeletedUnderARunningJournalIsCounted() throws IOException {
        try (Rig rig = new Rig(whole)) {
            Files.delete(Segment.list(whole).get(0).file);
            assertThat(rig.drain()).containsExactly(4L, 5L, 6L);
            rig.assertCounts(6, 3, 0, 3);
        }
    }

    @Test
    void aJournalOfALaterReleaseIsRefusedAndLeftAlone() throws IOException {
        ByteBuffer ledger =
                ByteBuffer.wrap(Files.readAllBytes(whole.resolve("ledger-0"))).order(ByteOrder.LITTLE_ENDIAN);
        CRC32C crc = new CRC32C();
        crc.update(ledger.put(3, (byte) 2).array(), 0, ledger.getInt(4));
        Files.write(
                whole.resolve("ledger-0"),
                ledger.putInt(ledger.getInt(4), (int) crc.getValue()).array());
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> new Rig(whole))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("is of version 2");
        }
        assertThat(whole.resolve("ledger-0")).hasBinaryContent(ledger.array());
    }

    private Path copyWith(String name, byte[] content) throws IOException {
        Path folder = Rig.copy(whole, root.resolve("damaged"));
        Files.delete(folder.resolve(name)); // ext4 flushes a file that is overwritten, which is slow
        Files.write(folder.resolve(name), content);
        return folder;
    }

    /** From the documented layout, not from the reader. */
    private static List<Long> touched(long firstSeq, byte[] bytes, byte[] damaged) {
        List<Long> seqs = new ArrayList<>();
        int start = HEADER_BYTES;
        for (long seq = firstSeq; seq < firstSeq + PER_SEGMENT; seq++) {
            int end = start + 23 + Rig.payload(seq).length;
            if (end > damaged.length || !Arrays.equals(bytes, start, end, damaged, start, end)) {
                seqs.add(seq);
            }
            start = end;
        }
        return seqs;
    }
}
