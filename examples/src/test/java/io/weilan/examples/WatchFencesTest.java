package io.weilan.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class WatchFencesTest {
    @Test
    void itPrintsWhatItsCommentsSay() {
        PrintStream standardOut = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            WatchFences.main(new String[0]);
        } finally {
            System.setOut(standardOut);
        }
        // 0.01 degree of latitude is 1,108.5 m there.
        assertThat(printed.toString(UTF_8).lines()).containsExactly("CAUTION stadium in 39.9 s", "609 m away");
    }
}
