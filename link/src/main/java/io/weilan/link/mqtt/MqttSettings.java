package io.weilan.link.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.core.BadInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A client's settings. Each method refuses a bad value at once, with a {@link BadInputException}. Call them only before
 * the client is made. The password cannot be read back.
 */
public final class MqttSettings {
    private static final Duration SHORTEST = Duration.ofMillis(1);
    private static final Duration LONGEST = Duration.ofSeconds(0xFFFF);
    private static final int MAX_WINDOW = 8192;

    final BrokerAddress broker;
    final byte[] clientId;
    Subscription[] subscriptions = {};
    byte @Nullable [] user;
    byte @Nullable [] password;

    @Nullable
    TlsSettings tls;

    long keepAliveNanos = Duration.ofSeconds(15).toNanos();
    long pingTimeoutNanos = Duration.ofSeconds(10).toNanos();
    long connectTimeoutNanos = Duration.ofSeconds(15).toNanos();
    long ackTimeoutNanos = Duration.ofSeconds(60).toNanos();
    long firstBackoffNanos = Duration.ofMillis(250).toNanos();
    long longestBackoffNanos = Duration.ofSeconds(10).toNanos();
    int maxInFlight = 64;

    /** Also the size of the largest outgoing packet. */
    int sendBufferBytes = 128 << 10;

    /** The most that one step reads, and the largest payload that is received without allocating. */
    int receiveBufferBytes = 32 << 10;

    int maxIncomingBytes = 32 << 20;

    public MqttSettings(BrokerAddress broker, String clientId) {
        if (clientId.isEmpty()) {
            throw new BadInputException("the client id cannot be empty");
        }
        this.broker = broker;
        this.clientId = Packets.text("the client id", clientId, Packets.MAX_TEXT_BYTES);
        this.tls = broker.secure() ? TlsSettings.defaults() : null;
    }

    /** Subscribed on every connect. Filters are numbered from 0 in the order of these calls. */
    public MqttSettings subscribe(String filter, Qos qos) {
        Subscription added = new Subscription(filter, qos);
        subscriptions = Arrays.copyOf(subscriptions, subscriptions.length + 1);
        subscriptions[subscriptions.length - 1] = added;
        return this;
    }

    public MqttSettings credentials(String user, char @Nullable [] password) {
        this.user = Packets.text("the user name", user, Packets.MAX_TEXT_BYTES);
        this.password = null;
        if (password != null) {
            ByteBuffer encoded = UTF_8.encode(CharBuffer.wrap(password));
            byte[] bytes = new byte[within("the password's length", encoded.limit(), 0, Packets.MAX_TEXT_BYTES)];
            encoded.get(bytes);
            this.password = bytes;
        }
        return this;
    }

    /** Refused for a plain address, where it would give a false sense of safety. */
    public MqttSettings tls(TlsSettings tls) {
        if (!broker.secure()) {
            throw new BadInputException("TLS is set up, but " + broker + " is a plain address; use ssl://");
        }
        this.tls = tls;
        return this;
    }

    /** A ping goes out when either direction has been quiet for this long. */
    public MqttSettings keepAlive(Duration period) {
        keepAliveNanos = nanos("the keep-alive", period);
        return this;
    }

    /** How long the broker may stay silent after a ping. */
    public MqttSettings pingTimeout(Duration timeout) {
        pingTimeoutNanos = nanos("the ping timeout", timeout);
        return this;
    }

    /** Covers the name look-up, TCP, TLS, CONNECT and SUBSCRIBE together. */
    public MqttSettings connectTimeout(Duration timeout) {
        connectTimeoutNanos = nanos("the connect timeout", timeout);
        return this;
    }

    /** How long a PUBACK may take before the connection is given up. */
    public MqttSettings ackTimeout(Duration timeout) {
        ackTimeoutNanos = nanos("the acknowledgement timeout", timeout);
        return this;
    }

    /** The wait between attempts doubles from the first to the longest, and is cut by up to half at random. */
    public MqttSettings backoff(Duration first, Duration longest) {
        firstBackoffNanos = nanos("the first back-off", first);
        longestBackoffNanos = nanos("the longest back-off", longest);
        if (longestBackoffNanos < firstBackoffNanos) {
            throw new BadInputException("the longest back-off is shorter than the first");
        }
        return this;
    }

    /** How many QoS 1 messages may await their PUBACK. */
    public MqttSettings maxInFlight(int messages) {
        maxInFlight = within("the in-flight window", messages, 1, MAX_WINDOW);
        return this;
    }

    /** A larger payload is skipped, counted and reported. */
    public MqttSettings maxIncomingBytes(int bytes) {
        maxIncomingBytes = within("the largest incoming message", bytes, 1, Packets.MAX_REMAINING_LENGTH);
        return this;
    }

    /** A plain socket copies least with direct memory, and the TLS engine with heap memory. */
    ByteBuffer newBuffer(int bytes) {
        return tls == null ? ByteBuffer.allocateDirect(bytes) : ByteBuffer.allocate(bytes);
    }

    @Override
    public String toString() {
        return new String(clientId, UTF_8) + " at " + broker;
    }

    private static long nanos(String what, Duration value) {
        if (value.compareTo(SHORTEST) < 0 || value.compareTo(LONGEST) > 0) {
            throw new BadInputException(what + " must be from 1 ms to " + LONGEST.toSeconds() + " s, not " + value);
        }
        return value.toNanos();
    }

    private static int within(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInputException(what + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }
}
