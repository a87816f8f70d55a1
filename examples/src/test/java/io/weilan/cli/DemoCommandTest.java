package io.weilan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.cli.demo.Demo;
import io.weilan.standin.Answer;
import io.weilan.standin.Broker;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.StandInCloud;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
    @TempDir
    Path folder;

    @Test
    void tellsTheWholeStoryAndDrawsIt() {
        Path page = folder.resolve("new folder/demo.html");
        Outcome outcome = Outcome.of("demo", "--speedup", 200, "--html", page);

        assertThat(outcome.exitCode()).as(outcome.toString()).isZero();
        assertThat(outcome.out())
                .contains("Decoded 3 no-fly fences")
                .containsSubsequence(
                        "CAUTION    AIRPORT",
                        "WARNING    AIRPORT",
                        "slides along the airport's edge",
                        "will ignore the warnings",
                        "WARNING    POWER-STATION",
                        "advice     hold",
                        "BREACH     inside POWER-STATION",
                        "goes round the stadium",
                        "lands")
                .containsOnlyOnce("advice     hold")
                .containsSubsequence("network    cut", "link lost", "restored", "link up", "caught up")
                .containsPattern("Records made: +(\\d{4})\\RRecords the cloud received: +\\1\\R")
                .containsPattern("Alarms the cloud received: +1\\R");
        assertThat(page).content().contains("POWER-STATION", "caught up");
    }

    @Test
    void failsWhenTheCloudLacksARecord() throws IOException {
        StringWriter out = new StringWriter();
        try (Broker broker = EmbeddedBroker.start();
                StandInCloud cloud = StandInCloud.connect(broker.uri())) {
            cloud.answer(
                    CloudMessage.FLIGHT_RECORD,
                    record -> record.data().get("ht").asInt() == 0 ? Answer.of(10006, "planted") : Answer.SUCCESS);

            assertThat(new Demo(1000, new PrintWriter(out, true)).fly(broker.uri(), cloud))
                    .isFalse();
        }
        assertThat(out.toString()).contains("MISSING: 1");
    }

    @Test
    void refusesBadOptionsBeforeItStarts() {
        assertThat(Outcome.of("demo", "--speedup", 0).err()).contains("--speedup must be from 1 to 1000");
        assertThat(Outcome.of("demo", "--html", folder).exitCode()).isEqualTo(2);
    }
}
