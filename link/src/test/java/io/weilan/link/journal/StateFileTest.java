package io.weilan.link.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.link.uplink.MessageNumbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFileTest {
    private static final byte[] SAMPLE = HexFormat.of().parseHex("000000010000000000000007fffffffffffffffe12653e35");

    @TempDir
    Path folder;

    @Test
    void theStoredSampleOpensAndIsWhatIsWritten() throws IOException {
        assertThat(read(SAMPLE)).containsExactly(7, -2);
        new StateFile(folder.resolve("written")).write(7, -2);
        assertThat(folder.resolve("written")).hasBinaryContent(SAMPLE);
    }

    @Test
    void aCutOrFlippedFileReadsAsEmpty() throws IOException {
        for (int at = 0; at < SAMPLE.length; at++) {
            byte[] flipped = SAMPLE.clone();
            flipped[at] ^= 1;
            assertThat(read(flipped)).isEmpty();
            assertThat(read(Arrays.copyOf(SAMPLE, at))).isEmpty();
        }
    }

    @Test
    void messageNumbersAreNotReusedAfterARestartPastTheFirstBlock() {
        Path file = folder.resolve("numbers");
        new StateFile(file).write(0);
        MessageNumbers numbers = new MessageNumbers(file, Runnable::run);
        int last = 0;
        for (int i = 0; i < 3_000_000; i++) {
            last = numbers.next();
        }
        assertThat(new MessageNumbers(file, Runnable::run).next()).isGreaterThan(last);
    }

    private long[] read(byte[] content) throws IOException {
        return new StateFile(Files.write(folder.resolve("state"), content)).read();
    }
}
