package io.weilan.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.standin.CloudMessage;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Await;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnboardExamplesTest {
    private static EmbeddedBroker broker;
    private static StandInCloud cloud;

    private final PrintStream standardOut = System.out;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @BeforeAll
    static void startCloud() throws IOException {
        broker = EmbeddedBroker.start();
        cloud = StandInCloud.connect(broker.uri());
    }

    @AfterAll
    static void stopCloud() {
        cloud.close();
        broker.close();
    }

    @BeforeEach
    void capture() {
        System.setOut(new PrintStream(printed, true, UTF_8));
    }

    @AfterEach
    void release() {
        System.setOut(standardOut);
    }

    @Test
    void reportFlightWarnsAndDelivers() throws Exception {
        Path fences = Files.writeString(folder.resolve("zone.geojson"), """
                {"type":"Polygon","coordinates":[[[119.9,30.002],[120.1,30.002],[120,30.1],[119.9,30.002]]]}""");
        ReportFlight.main(new String[] {broker.uri().toString(), dataDir(), fences.toString()});

        assertThat(printed.toString(UTF_8)).contains("WARNING", "the cloud has everything");
        assertThat(cloud.inbox().reports("UAS00000111"))
                .extracting(CloudMessage::id)
                .startsWith(CloudMessage.FLIGHT_RECORD)
                .endsWith(CloudMessage.PROGRESS);
    }

    @Test
    void obeyCommandsAnswersEachAndEndsOnLanding() throws Exception {
        String regno = "UAS00000112";
        Callable<Boolean> example = () -> {
            ObeyCommands.main(new String[] {broker.uri().toString(), dataDir()});
            return true;
        };
        FutureTask<Boolean> running = new FutureTask<>(example);
        new Thread(running).start();
        Await.until(
                "it is online",
                () -> cloud.inbox().withId(CloudMessage.POWER_ON).stream()
                        .anyMatch(message -> message.regno().equals(regno)));

        assertThat(cloud.command(regno, 6).get().code()).isEqualTo(10006);
        assertThat(cloud.command(regno, 2).get().code()).isEqualTo(10001);
        running.get();
        assertThat(printed.toString(UTF_8)).contains("obeying LAND");
    }

    @Test
    void clearForTakeOffIsCleared() throws Exception {
        ClearForTakeOff.main(new String[] {broker.uri().toString(), dataDir()});
        assertThat(printed.toString(UTF_8)).contains("cleared for take-off");
        assertThat(cloud.inbox().withId(CloudMessage.LAUNCH)).isNotEmpty();
    }

    private String dataDir() {
        return folder.resolve("data").toString();
    }
}
