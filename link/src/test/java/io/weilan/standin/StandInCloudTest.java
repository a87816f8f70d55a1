package io.weilan.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.testkit.Await;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tests trust the cloud's inbox, so it must be able to tell them no. */
class StandInCloudTest {
    @Test
    void tellsRepeatsFromReusedNumbersOnTheEmbeddedBroker() throws IOException {
        try (Broker broker = EmbeddedBroker.start()) {
            tellsRepeatsFromReusedNumbers(broker);
        }
    }

    @Test
    @Tag("mosquitto")
    void tellsRepeatsFromReusedNumbersOnMosquitto(@TempDir Path folder) throws IOException {
        try (Broker broker = Mosquitto.start(folder)) {
            tellsRepeatsFromReusedNumbers(broker);
        }
    }

    private static void tellsRepeatsFromReusedNumbers(Broker broker) throws IOException {
        List<CloudMessage> replies = new CopyOnWriteArrayList<>();
        try (StandInCloud cloud = StandInCloud.connect(broker.uri());
                FaultyProxy proxy = FaultyProxy.inFrontOf(broker.uri());
                PahoPeer aircraft = PahoPeer.connect(
                        proxy.uri(),
                        PahoPeer.options(),
                        "uav/A/down",
                        (topic, payload) ->
                                replies.add(new CloudMessage(StandInCloud.json(new String(payload, UTF_8)))))) {
            cloud.answer(
                    CloudMessage.FLIGHT_RECORD, record -> record.seq() == 9 ? Answer.of(10006, "no") : Answer.SUCCESS);
            proxy.split();
            aircraft.publish("uav/A/up", "{\"head\":".getBytes(UTF_8), false);
            aircraft.publish("uav/A/up", record(1, 7, 100), false);
            aircraft.publish("uav/A/up", record(2, 7, 100), false);
            aircraft.publish("uav/A/up", record(3, 7, 200), false);
            aircraft.publish("uav/A/up", record(4, 9, 300), false);
            Await.until("each record is answered", () -> replies.size() == 4);

            assertThat(replies).extracting(CloudMessage::number).containsExactly(1L, 2L, 3L, 4L);
            assertThat(replies).extracting(CloudMessage::code).containsExactly(10001, 10001, 10001, 10006);
            assertThat(replies).extracting(CloudMessage::id).containsOnly(60006);
            assertThat(cloud.inbox().records("A")).extracting(CloudMessage::seq).containsExactly(7L);
            assertThat(cloud.inbox().duplicates()).isOne();
            assertThat(cloud.inbox().faults()).hasSize(2).last().asString().contains("one seq for two reports");
        }
    }

    private static byte[] record(int number, int seq, int time) {
        return "{\"head\":{\"msg_id\":50006,\"msg_no\":%d},\"data\":{\"regno\":\"A\",\"seq\":%d,\"time\":%d}}"
                .formatted(number, seq, time)
                .getBytes(UTF_8);
    }
}
