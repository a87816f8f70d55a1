package io.weilan.standin;

import java.io.IOException;
import java.net.URI;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A Paho client that stays connected and subscribed, and sends from a queue at QoS 1. Any thread may use it. */
public final class PahoPeer implements AutoCloseable {
    private record Outgoing(String topic, MqttMessage message) {}

    private static final Logger LOG = LoggerFactory.getLogger(PahoPeer.class);
    private static final int QOS = 1;
    private static final int MAX_IN_FLIGHT = 1000;
    private static final long TIMEOUT_MILLIS = 30_000;
    private static final long RETRY_MILLIS = 50;
    /** Moquette now and then hangs up on a client that subscribes at once. */
    private static final int FIRST_ATTEMPTS = 10;

    private static final Set<Short> HUNG_UP = Set.of(
            MqttException.REASON_CODE_CONNECTION_LOST,
            MqttException.REASON_CODE_CLIENT_NOT_CONNECTED,
            MqttException.REASON_CODE_CLIENT_DISCONNECTING);

    private final MqttAsyncClient client;
    private final MqttConnectOptions options;
    private final String filter;
    private final BlockingQueue<Outgoing> queue = new LinkedBlockingQueue<>();
    private final Thread sender = new Thread(this::sendAll, "paho-peer");
    private volatile boolean subscribed;

    private PahoPeer(URI broker, MqttConnectOptions options, String filter) throws MqttException {
        String clientId = "standin" + UUID.randomUUID().toString().substring(0, 8);
        this.client = new MqttAsyncClient(broker.toString(), clientId, new MemoryPersistence());
        this.options = options;
        this.filter = filter;
    }

    /** What {@link #connect} should start from. */
    public static MqttConnectOptions options() {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setMaxInflight(MAX_IN_FLIGHT);
        options.setSocketFactory(new PromptSockets());
        return options;
    }

    /** Returns once subscribed. The receiver gets each topic and payload, on one thread. */
    public static PahoPeer connect(
            URI broker, MqttConnectOptions options, String filter, BiConsumer<String, byte[]> receiver)
            throws IOException {
        PahoPeer peer = null;
        try {
            peer = new PahoPeer(broker, options, filter);
            peer.start(receiver);
            return peer;
        } catch (MqttException problem) {
            if (peer != null) {
                peer.close();
            }
            Throwable cause = problem.getCause() == null ? problem : problem.getCause();
            throw new IOException("cannot use the broker " + broker + ": " + cause.getMessage(), problem);
        }
    }

    public boolean isSubscribed() {
        return subscribed;
    }

    /** Queues a message, which waits for a connection if need be. */
    public void publish(String topic, byte[] payload, boolean retained) {
        MqttMessage message = new MqttMessage(payload);
        message.setQos(QOS);
        message.setRetained(retained);
        queue.add(new Outgoing(topic, message));
    }

    /** Drops what is still queued. */
    @Override
    public void close() {
        sender.interrupt();
        try {
            sender.join();
            if (client.isConnected()) {
                client.disconnect(RETRY_MILLIS).waitForCompletion(TIMEOUT_MILLIS);
            }
            client.close(true);
        } catch (MqttException problem) {
            LOG.debug("Paho did not close cleanly", problem);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        subscribed = false;
    }

    private void start(BiConsumer<String, byte[]> receiver) throws MqttException {
        client.setCallback(new MqttCallback() {
            @Override
            public void messageArrived(String topic, MqttMessage message) {
                receiver.accept(topic, message.getPayload());
            }

            @Override
            public void connectionLost(Throwable cause) {
                subscribed = false;
                LOG.warn("The stand-in lost its broker, and is trying again: {}", cause.toString());
            }

            @Override
            public void deliveryComplete(IMqttDeliveryToken token) {}
        });
        for (int attempt = 1; !subscribed; attempt++) {
            try {
                subscribe();
            } catch (MqttException problem) {
                if (attempt == FIRST_ATTEMPTS || !HUNG_UP.contains((short) problem.getReasonCode())) {
                    throw problem;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
            }
        }
        sender.setDaemon(true);
        sender.start();
    }

    private void subscribe() throws MqttException {
        if (!client.isConnected()) {
            client.connect(options).waitForCompletion(TIMEOUT_MILLIS);
        }
        IMqttToken subscription = client.subscribe(filter, QOS);
        subscription.waitForCompletion(TIMEOUT_MILLIS);
        if (subscription.getGrantedQos()[0] > QOS) {
            throw new MqttException(new IOException("it refused the subscription " + filter));
        }
        subscribed = true;
    }

    private void sendAll() {
        try {
            while (true) {
                Outgoing next = queue.poll(RETRY_MILLIS, TimeUnit.MILLISECONDS);
                boolean sent = false;
                while (!sent) {
                    try {
                        if (!subscribed || !client.isConnected()) {
                            subscribe();
                        }
                        if (next != null) {
                            client.publish(next.topic, next.message);
                        }
                        sent = true;
                    } catch (MqttException problem) {
                        if (problem.getCause() instanceof InterruptedException) {
                            return;
                        }
                        Thread.sleep(
                                problem.getReasonCode() == MqttException.REASON_CODE_MAX_INFLIGHT ? 1 : RETRY_MILLIS);
                    }
                }
            }
        } catch (InterruptedException closing) {
            LOG.debug("The stand-in is closing", closing);
        }
    }
}
