package io.weilan.link.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.keys.VerifyingKey;
import io.weilan.codec.mht2011.wire.ReportTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A journal of format 1, never to be regenerated: two flights, of which record 2 was set aside and 4 to 6 wait. */
class StoredJournalTest {
    private static final Path SAMPLE = Path.of("src/test/resources/io/weilan/link/journal/journal-v1");

    @Test
    void itVerifiesUnderItsKey() throws IOException {
        VerifyingKey key = VerifyingKey.read(SAMPLE.resolveSibling("journal-v1-public.pem"));
        Verification result = JournalFolder.open(SAMPLE).verify(List.of(key));
        assertThat(result.fault()).isEmpty();
        assertThat(result.signedRecords()).isEqualTo(6);
    }

    @Test
    void itsBacklogIsDeliveredAndItGoesOn(@TempDir Path folder) throws IOException {
        try (Rig rig = new Rig(Rig.copy(SAMPLE, folder))) {
            rig.assertCounts(6, 2, 3, 1);
            rig.outbox.linkUp();
            rig.step(0);
            List<String> rows = new ArrayList<>();
            for (OutboxEntry e = rig.outbox.poll(rig.now()); e != null; e = rig.outbox.poll(rig.now())) {
                rows.add(
                        e.seq() + " " + ReportTable.row(e.payload(), e.length()).subList(0, 3));
            }
            assertThat(rows)
                    .containsExactly(
                            "4 [record, 2027-03-01T00:00:04Z, 30.0000004]",
                            "5 [alarm, 2027-03-01T00:00:05Z, 30.0000005]",
                            "6 [finished, 2027-03-01T00:00:06Z, ]");
            assertThat(rig.append()).isEqualTo(7);
        }
        assertThat(Rig.verify(folder).fault()).isEmpty();
    }
}
