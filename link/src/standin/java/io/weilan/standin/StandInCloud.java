package io.weilan.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The cloud's side of MH/T 2011, through Paho and Jackson. It accepts every request unless told otherwise, and holds
 * no fences unless given some. Any thread may use it.
 */
public final class StandInCloud implements AutoCloseable {
    /** In {@code up} and {@code down}, {@code {regno}} stands for the aircraft. */
    public record Topics(String up, String down, String broadcast) {
        public static final Topics DEFAULT = new Topics("uav/{regno}/up", "uav/{regno}/down", "uav/broadcast");
    }

    private static final Logger LOG = LoggerFactory.getLogger(StandInCloud.class);
    private static final String REGNO = "{regno}";
    private static final int AIRCRAFT = 1;
    private static final int CLOUD = 3;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final URI broker;
    private final MqttConnectOptions options;
    private final Topics topics;
    private final Inbox inbox = new Inbox();
    private final Map<Integer, Function<CloudMessage, Answer>> answers = new ConcurrentHashMap<>();
    private final Map<Long, CompletableFuture<CloudMessage>> awaited = new ConcurrentHashMap<>();
    private final AtomicLong numbers = new AtomicLong();
    private volatile Consumer<CloudMessage> listener = message -> {};
    private volatile LongSupplier utcMillis = System::currentTimeMillis;
    private volatile boolean remembering = true;
    private volatile @Nullable PahoPeer peer;

    /** Connects on {@link #resume}. */
    public StandInCloud(URI broker, MqttConnectOptions options, Topics topics) {
        this.broker = broker;
        this.options = options;
        this.topics = topics;
        offerFences(json("{\"current_fence_version\":1,\"fences\":[]}"));
    }

    /** Returns a cloud that is listening on the default topics. */
    public static StandInCloud connect(URI broker) throws IOException {
        StandInCloud cloud = new StandInCloud(broker, PahoPeer.options(), Topics.DEFAULT);
        cloud.resume();
        return cloud;
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public static ObjectNode object() {
        return JSON.createObjectNode();
    }

    public Inbox inbox() {
        return inbox;
    }

    /** Leaves the inbox empty from now on, for a cloud that runs long. */
    public StandInCloud forgetful() {
        remembering = false;
        return this;
    }

    /** Sets the clock that stamps its messages, such as the one that the aircraft was given. */
    public StandInCloud clock(LongSupplier utcMillis) {
        this.utcMillis = utcMillis;
        return this;
    }

    /** The listener hears every message before it is answered. */
    public StandInCloud onMessage(Consumer<CloudMessage> listener) {
        this.listener = listener;
        return this;
    }

    /** Decides the replies to one {@code msg_id}. */
    public StandInCloud answer(int id, Function<CloudMessage, Answer> answer) {
        answers.put(id, answer);
        return this;
    }

    /** Answers each fence update request with this {@code data} of table A.4. */
    public StandInCloud offerFences(JsonNode data) {
        return answer(CloudMessage.FENCE_UPDATE, request -> Answer.success(data));
    }

    /** Sends a command of table 18, issued now. */
    public CompletableFuture<CloudMessage> command(String regno, int atcType) {
        return command(regno, object().put("atcType", atcType));
    }

    /** Sends these fields of table 18, issued now. */
    public CompletableFuture<CloudMessage> command(String regno, ObjectNode fields) {
        return send(regno, CloudMessage.CONTROL, fields.deepCopy().put("time", utcMillis.getAsLong()));
    }

    /** Sends a message to one aircraft, adding {@code regno}, and gives its reply. */
    public CompletableFuture<CloudMessage> send(String regno, int id, ObjectNode data) {
        return request(downTopic(regno), id, object().put("regno", regno).setAll(data));
    }

    /** Sends a message to every aircraft, and gives the first reply. */
    public CompletableFuture<CloudMessage> broadcast(int id, ObjectNode data) {
        return request(topics.broadcast(), id, data);
    }

    /** Sends any text, as it is. */
    public void publish(String topic, String payload, boolean retained) {
        PahoPeer connected = peer;
        if (connected != null) {
            connected.publish(topic, payload.getBytes(UTF_8), retained);
        }
    }

    public String downTopic(String regno) {
        return topics.down().replace(REGNO, regno);
    }

    /** Returns when it is listening. If the broker goes away later, it comes back by itself. */
    public synchronized void resume() throws IOException {
        if (peer == null) {
            peer = PahoPeer.connect(broker, options, topics.up().replaceAll("[^/]*\\{regno}[^/]*", "+"), this::receive);
        }
    }

    /** Leaves the broker, which goes on acknowledging what nobody receives. The inbox stays. */
    public synchronized void stop() {
        PahoPeer connected = peer;
        peer = null;
        if (connected != null) {
            connected.close();
        }
    }

    @Override
    public void close() {
        stop();
    }

    private CompletableFuture<CloudMessage> request(String topic, int id, ObjectNode data) {
        long number = numbers.incrementAndGet();
        CompletableFuture<CloudMessage> reply = new CompletableFuture<>();
        awaited.put(number, reply);
        publish(topic, headed(id, number).set("data", data).toString(), false);
        return reply;
    }

    private void receive(String topic, byte[] payload) {
        try {
            CloudMessage message = new CloudMessage(JSON.readTree(payload));
            if (message.id() == 0 || !topic.equals(topics.up().replace(REGNO, message.regno()))) {
                throw new IOException("it has no head, or is not on its aircraft's topic");
            }
            handle(message);
        } catch (IOException | RuntimeException problem) {
            // Paho would drop the connection.
            LOG.warn("The stand-in cloud cannot use a message on {}: {}", topic, problem.toString());
            if (remembering) {
                inbox.fault(topic + ": " + problem);
            }
        }
    }

    private void handle(CloudMessage message) {
        listener.accept(message);
        Answer answer = message.isReply()
                ? Answer.SILENCE
                : answers.getOrDefault(message.id(), request -> Answer.SUCCESS).apply(message);
        if (remembering) {
            inbox.add(message, answer.code() == Answer.SUCCESS.code());
        }
        CompletableFuture<CloudMessage> asked = message.isReply() ? awaited.remove(message.number()) : null;
        if (asked != null) {
            asked.complete(message);
        }
        if (!answer.equals(Answer.SILENCE)) {
            ObjectNode reply = headed(message.id() + CloudMessage.REPLY_OFFSET, message.number())
                    .put("code", answer.code())
                    .put("message", answer.text());
            if (answer.data() != null) {
                reply.set("data", answer.data());
            }
            publish(downTopic(message.regno()), reply.toString(), false);
        }
    }

    private ObjectNode headed(int id, long number) {
        ObjectNode message = object();
        message.putObject("head")
                .put("msg_id", id)
                .put("msg_no", number)
                .put("res", CLOUD)
                .put("des", AIRCRAFT)
                .put("timestamp", utcMillis.getAsLong());
        return message;
    }
}
