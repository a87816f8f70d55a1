package io.weilan.benchmarks.link;

import io.weilan.link.mqtt.MqttClient;
import io.weilan.link.mqtt.MqttCounter;
import io.weilan.link.mqtt.MqttListener;
import io.weilan.link.mqtt.MqttSettings;
import io.weilan.link.mqtt.PublishResult;
import io.weilan.link.mqtt.Qos;
import io.weilan.link.mqtt.Topic;
import java.time.Duration;

/** Our client, resting between steps as the link's thread does. */
final class WeilanPublisher implements Publisher {
    private static final long LONGEST_REST_NANOS = 2_000_000;

    private final Topic topic = Topic.of(TOPIC);
    private final byte[] payload = new byte[PAYLOAD_BYTES];
    private final MqttClient client;

    WeilanPublisher(MqttSettings settings, int window) {
        client = new MqttClient(settings.maxInFlight(window), new MqttListener() {});
        while (!client.isConnected()) {
            step();
        }
    }

    @Override
    public long publishFor(Duration time) {
        long before = client.count(MqttCounter.ACKNOWLEDGED);
        long endNanos = System.nanoTime() + time.toNanos();
        while (System.nanoTime() - endNanos < 0) {
            if (client.publish(topic, payload, 0, payload.length, Qos.AT_LEAST_ONCE, 0) != PublishResult.ACCEPTED) {
                step();
            }
        }
        while (client.inFlight() > 0) {
            step();
        }
        return client.count(MqttCounter.ACKNOWLEDGED) - before;
    }

    @Override
    public void close() {
        client.close();
    }

    private void step() {
        if (client.doWork(System.nanoTime()) == 0) {
            client.awaitActivity(LONGEST_REST_NANOS);
        }
        if (!client.lastProblem().isEmpty()) {
            throw new IllegalStateException(client.lastProblem());
        }
    }
}
