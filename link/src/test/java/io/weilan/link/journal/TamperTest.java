package io.weilan.link.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.keys.SignatureAlgorithm;
import io.weilan.codec.keys.SigningKey;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.link.journal.Verification.Fault;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits that leave every checksum right, on three signed segments of five records. */
class TamperTest {
    private static final SigningKey KEY = SigningKey.generate(SignatureAlgorithm.SM2_SM3);

    @TempDir
    Path root;

    private Path folder;

    @BeforeEach
    void write() {
        folder = root.resolve("journal");
        for (int run = 0; run < 3; run++) {
            fly(folder, KEY);
        }
    }

    @Test
    void anUntouchedJournalPassesUnderItsKeyAlone() throws IOException {
        Verification result = verify(folder);
        assertThat(result.fault()).isEmpty();
        assertThat(result.signedRecords()).isEqualTo(15);
        assertThat(result.notes()).isEmpty();
        VerifyingKey other = SigningKey.generate(SignatureAlgorithm.SM2_SM3).verifyingKey();
        assertThat(JournalFolder.open(folder)
                        .verify(List.of(other))
                        .fault()
                        .orElseThrow()
                        .cause())
                .contains("another key");
    }

    @Test
    void anAlteredRecordIsNamed() throws IOException {
        edit(1, frames -> frames.get(3)[12]++);
        assertFault(8, "breaks the chain");
    }

    @Test
    void aRemovedRecordIsNamed() throws IOException {
        edit(1, frames -> frames.remove(2));
        assertFault(7, "breaks the chain");
    }

    @Test
    void theLastRecordCannotBeRemoved() throws IOException {
        edit(2, frames -> frames.remove(5));
        assertFault(15, "the seal does not match");
    }

    @Test
    void aRepeatedRecordIsNamed() throws IOException {
        edit(0, frames -> frames.add(2, frames.get(1)));
        assertFault(2, "out of order");
    }

    @Test
    void aRecordAfterTheSealIsFound() throws IOException {
        edit(2, frames -> frames.add(frames.get(1)));
        assertFault(16, "after the seal");
    }

    @Test
    void aChainThatWasWorkedOutAnewFailsTheSignatureAndTheNextSegment() throws IOException {
        edit(1, frames -> {
            frames.get(3)[12]++;
            HashChain chain = new HashChain();
            for (byte[] bytes : frames) {
                Frame frame = new Frame(ByteBuffer.wrap(bytes));
                if (frame.type() == Frame.SEAL) {
                    System.arraycopy(chain.value(), 0, bytes, 12, 32);
                }
                frame.complete(frame.type(), frame.seq(), frame.bodyBytes(), chain);
            }
        });
        assertFault(6, "rewritten");
        assertThat(Rig.verify(folder).fault().orElseThrow().cause()).contains("does not continue the chain");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aDeletedSegmentIsMissedEvenAfterAnotherFlight(int index) throws IOException {
        Files.delete(Segment.list(folder).get(index).file);
        assertFault(1 + 5L * index, "missing");
        fly(folder, KEY);
        assertFault(1 + 5L * index, "missing");
    }

    @Test
    void aStrippedSealIsNotPutBackByTheNextStart() throws IOException {
        edit(2, frames -> frames.remove(6));
        new Rig(folder, s -> s.signingKey = KEY).close();
        fly(folder, KEY);
        assertFault(16, "has no seal");
    }

    @Test
    void anUnsignedSegmentFailsWhenAKeyIsGiven() throws IOException {
        fly(folder, null);
        assertFault(16, "not signed");
    }

    @Test
    void whatACrashLeavesIsSaidToBeUnsignedAndThenSealedLate() throws IOException {
        Path crashed = root.resolve("crashed");
        try (Rig rig = new Rig(folder, s -> s.signingKey = KEY)) {
            rig.store(4);
            Rig.copy(folder, crashed);
        }
        Path open = Segment.list(crashed).get(3).file;
        byte[] bytes = Files.readAllBytes(open);
        Files.write(open, Arrays.copyOf(bytes, bytes.length - 5));
        assertThat(verify(crashed).signedRecords()).isEqualTo(15);
        assertThat(verify(crashed).notes().toString())
                .contains("no signature covers its 3 records", "unfinished write");
        fly(crashed, KEY);
        assertThat(verify(crashed).fault()).isEmpty();
        assertThat(verify(crashed).signedRecords()).isEqualTo(23);
        assertThat(verify(crashed).notes().toString()).contains("sealed late");
    }

    private static void fly(Path folder, SigningKey key) {
        try (Rig rig = new Rig(folder, s -> s.signingKey = key)) {
            rig.store(5);
        }
    }

    private static Verification verify(Path folder) throws IOException {
        return JournalFolder.open(folder).verify(List.of(KEY.verifyingKey()));
    }

    private void assertFault(long seq, String cause) throws IOException {
        Fault fault = verify(folder).fault().orElseThrow();
        assertThat(fault.cause()).contains(cause);
        assertThat(fault.seq()).isEqualTo(seq);
    }

    private void edit(int segment, Consumer<List<byte[]>> change) throws IOException {
        Path file = Segment.list(folder).get(segment).file;
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        List<byte[]> frames = new ArrayList<>();
        while (bytes.hasRemaining()) {
            byte[] frame = new byte[23 + bytes.getShort(bytes.position() + 1)];
            bytes.get(frame);
            frames.add(frame);
        }
        change.accept(frames);
        ByteBuffer edited = ByteBuffer.allocate(2 * bytes.limit()).order(ByteOrder.LITTLE_ENDIAN);
        for (byte[] frame : frames) {
            CRC32C crc = new CRC32C();
            crc.update(frame, 0, frame.length - 4);
            edited.put(frame, 0, frame.length - 4).putInt((int) crc.getValue());
        }
        Files.write(file, Arrays.copyOf(edited.array(), edited.position()));
    }
}
