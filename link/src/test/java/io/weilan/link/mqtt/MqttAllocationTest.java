package io.weilan.link.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.testkit.Allocations;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MqttAllocationTest {
    private final FakeClocks clocks = new FakeClocks();
    private final byte[] payload = Payloads.of(300);
    private int matched;
    private String planted = "";
    private boolean planting;

    @Test
    void publishingReceivingAcknowledgingPingingAndRestingAllocateNothing() throws IOException {
        MqttListener listener = new MqttListener() {
            @Override
            public void onMessage(IncomingMessage message) {
                if (message.subscription() == 1
                        && Arrays.equals(message.topic, 0, message.topicLength, Rig.UP.utf8, 0, Rig.UP.utf8.length)
                        && message.length() == payload.length) {
                    matched++;
                }
                if (planting) {
                    planted = message.topic();
                }
            }
        };
        try (NettyBroker broker = new NettyBroker();
                MqttClient client = new MqttClient(
                        Rig.settings(broker.uri())
                                .subscribe("uav/+/up", Qos.AT_LEAST_ONCE)
                                .maxInFlight(2),
                        listener)) {
            broker.echoing = true;
            while (!client.isConnected()) {
                step(client);
            }

            assertThat(Allocations.bytesOver(30, () -> exchange(client))).isZero();
            assertThat(client.count(MqttCounter.PINGS)).isGreaterThanOrEqualTo(30);
            assertThat(client.count(MqttCounter.DISCONNECTS)).isZero();

            planting = true;
            assertThat(Allocations.bytesOver(1, () -> exchange(client))).isPositive();
            assertThat(planted).isEqualTo("uav/A/up");
        }
    }

    private void exchange(MqttClient client) {
        clocks.advanceMillis(15_000);
        step(client);
        int wanted = matched + 1;
        client.publish(Rig.UP, payload, 0, payload.length, Qos.AT_MOST_ONCE, 0);
        while (client.publish(Rig.UP, payload, 0, payload.length, Qos.AT_LEAST_ONCE, 0) == PublishResult.ACCEPTED) {
            wanted++;
        }
        while (matched < wanted && client.isConnected()) {
            step(client);
        }
    }

    private void step(MqttClient client) {
        if (client.doWork(clocks.monotonicNanos()) == 0) {
            client.awaitActivity(1_000_000);
        }
    }
}
