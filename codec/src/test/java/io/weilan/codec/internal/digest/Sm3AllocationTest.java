package io.weilan.codec.internal.digest;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.testkit.Allocations;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class Sm3AllocationTest {
    @Test
    void hashesTheStandardsExampleAgainAndAgainWithoutAllocating() {
        Sm3 sm3 = new Sm3();
        byte[] message = "abc".getBytes(US_ASCII);
        byte[] hash = new byte[Sm3.BYTES];

        long bytes = Allocations.bytesOver(200, () -> sm3.update(message, 0, 3).finish(hash, 0));

        assertThat(bytes).isZero();
        assertThat(HexFormat.of().formatHex(hash))
                .isEqualTo("66c7f0f462eeedd9d1f2d46bdc10e4e24167c4875cf2f7a2297da02b8f4ba8e0");
    }
}
