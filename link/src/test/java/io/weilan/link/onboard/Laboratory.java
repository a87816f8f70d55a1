package io.weilan.link.onboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** The cloud's side of the test interface, made of Paho and Jackson's tree, with none of Weilan's own codec. */
public final class Laboratory implements AutoCloseable {
    static final String DEVICE = "2";

    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    record Heard(String topic, JsonNode json) {}

    final List<Heard> heard = new CopyOnWriteArrayList<>();
    private final String prefix;
    private final MqttAsyncClient client;

    public Laboratory(URI broker, String prefix) throws MqttException {
        this.prefix = prefix;
        client = new MqttAsyncClient(broker.toString(), "lab " + prefix, new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        client.connect(options).waitForCompletion();
        client.subscribe(
                        prefix + "/UAV/#",
                        1,
                        (topic, message) -> heard.add(new Heard(topic, json(new String(message.getPayload(), UTF_8)))))
                .waitForCompletion();
    }

    public static URI sharedBroker() {
        return Rig.BROKER.uri();
    }

    /** Single quotes stand for double ones. */
    public void send(String subject, String text) {
        publish(prefix + "/CLD/UAV/" + subject + "/" + DEVICE + "/", text, false);
    }

    void publish(String topic, String text, boolean retained) {
        try {
            client.publish(topic, text.replace('\'', '"').getBytes(UTF_8), 1, retained)
                    .waitForCompletion();
        } catch (MqttException problem) {
            throw new AssertionError(problem);
        }
    }

    /** What came on the topic with this middle, such as {@code Any/RTS/Hb}. */
    public List<JsonNode> all(String path) {
        String topic = prefix + "/UAV/" + path + "/" + DEVICE + "/";
        return heard.stream()
                .filter(message -> message.topic().equals(topic))
                .map(Heard::json)
                .toList();
    }

    /** Waits for a topic's message with this number, from 1. */
    public JsonNode await(String path, int number) {
        Await.until(path + " has message " + number, () -> all(path).size() >= number);
        return all(path).get(number - 1);
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    @Override
    public void close() throws MqttException {
        client.disconnect(0).waitForCompletion();
        client.close();
    }
}
