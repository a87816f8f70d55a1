package io.weilan.benchmarks.link;

import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3Client;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import io.weilan.standin.PahoPeer;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttClientPersistence;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;

/** A peer's asynchronous client, whose callbacks open the window. Nagle's delay is off for each, as it is for ours. */
abstract class CallbackPublisher implements Publisher {
    private static final int PATIENCE_SECONDS = 30;

    private final Semaphore window = new Semaphore(WINDOW);
    private volatile @Nullable Throwable failure;

    /** Sends one message, and has {@link #settled} called for it. */
    abstract void send();

    void settled(@Nullable Throwable problem) {
        if (problem != null) {
            failure = problem;
        }
        window.release();
    }

    @Override
    public long publishFor(Duration time) {
        long sent = 0;
        for (long endNanos = System.nanoTime() + time.toNanos(); System.nanoTime() - endNanos < 0; sent++) {
            acquire(1);
            send();
        }
        acquire(WINDOW);
        window.release(WINDOW);
        return sent;
    }

    private void acquire(int slots) {
        try {
            if (!window.tryAcquire(slots, PATIENCE_SECONDS, TimeUnit.SECONDS) || failure != null) {
                throw new IllegalStateException("a message was not acknowledged", failure);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    static final class Paho extends CallbackPublisher implements IMqttActionListener {
        private final byte[] payload = new byte[PAYLOAD_BYTES];
        private final MqttAsyncClient client;

        Paho(URI broker, MqttClientPersistence persistence) throws MqttException {
            client = new MqttAsyncClient(broker.toString(), "paho", persistence);
            client.connect(PahoPeer.options()).waitForCompletion();
        }

        @Override
        void send() {
            try {
                client.publish(TOPIC, payload, 1, false, null, this);
            } catch (MqttException problem) {
                settled(problem);
            }
        }

        @Override
        public void onSuccess(IMqttToken token) {
            settled(null);
        }

        @Override
        public void onFailure(IMqttToken token, Throwable problem) {
            settled(problem);
        }

        @Override
        public void close() {
            try {
                client.disconnect().waitForCompletion();
                client.close();
            } catch (MqttException problem) {
                throw new IllegalStateException(problem);
            }
        }
    }

    static final class HiveMq extends CallbackPublisher {
        private final Mqtt3Publish message = Mqtt3Publish.builder()
                .topic(TOPIC)
                .qos(MqttQos.AT_LEAST_ONCE)
                .payload(new byte[PAYLOAD_BYTES])
                .build();
        private final Mqtt3AsyncClient client;

        HiveMq(URI broker) {
            client = Mqtt3Client.builder()
                    .identifier("hivemq")
                    .serverHost(broker.getHost())
                    .serverPort(broker.getPort())
                    .buildAsync();
            client.connect().join();
        }

        @Override
        void send() {
            var unused = client.publish(message).whenComplete((sent, problem) -> settled(problem));
        }

        @Override
        public void close() {
            client.disconnect().join();
        }
    }
}
