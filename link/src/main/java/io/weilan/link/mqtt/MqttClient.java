package io.weilan.link.mqtt;

import io.weilan.link.support.Counters;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An MQTT 3.1.1 client that keeps itself connected as long as {@link #doWork} is called.
 *
 * <p>One thread uses it; {@link #isConnected}, {@link #count} and {@link #lastProblem} may be read from any. No call
 * but {@link #awaitActivity} waits. Over plain TCP it allocates only when a connection starts or ends, and for a
 * message larger than the receive buffer.
 *
 * <p>Sessions are clean and nothing is resent: what is not acknowledged when a connection ends is forgotten, and the
 * caller, who has a journal, decides what to repeat.
 */
public final class MqttClient implements AutoCloseable {
    private enum State {
        NEW,
        BACKING_OFF,
        CONNECTING,
        HANDSHAKING,
        CONNECTED,
        CLOSED
    }

    private static final Logger LOG = LoggerFactory.getLogger(MqttClient.class);
    private static final long SHORTEST_PAUSE_NANOS = 10_000;

    private final MqttSettings settings;
    private final MqttListener listener;
    private final ConnectAttempt.Resolver resolver;
    private final Counters<MqttCounter> counters = new Counters<>(MqttCounter.class);
    private final Session session;
    private final Backoff backoff;
    /** Each cause is logged once in an outage. */
    private final Set<DisconnectReason> logged = EnumSet.noneOf(DisconnectReason.class);

    private volatile State state = State.NEW;
    private volatile String lastProblem = "";
    private @Nullable ConnectAttempt attempt;
    private long nowNanos;
    private long stateSinceNanos;
    private long retryDelayNanos;
    private long pauseNanos = SHORTEST_PAUSE_NANOS;
    private int failuresInARow;
    private boolean publishedSinceStep;

    /** Opens nothing until the first step. */
    public MqttClient(MqttSettings settings, MqttListener listener) {
        this(settings, listener, InetAddress::getAllByName);
    }

    MqttClient(MqttSettings settings, MqttListener listener, ConnectAttempt.Resolver resolver) {
        this.settings = settings;
        this.listener = listener;
        this.resolver = resolver;
        this.session = new Session(settings, listener, counters, this::onReady);
        // Boards that boot together have similar clocks, so the client id is mixed into the seed.
        long seed = System.nanoTime() ^ (long) Arrays.hashCode(settings.clientId) << Integer.SIZE;
        this.backoff = new Backoff(settings.firstBackoffNanos, settings.longestBackoffNanos, seed);
        if (settings.password != null && settings.tls == null) {
            LOG.warn("MQTT {}: the password travels unencrypted; an ssl:// address protects it", settings);
        }
    }

    /**
     * Does a bounded amount of connecting, reading, delivering and writing.
     *
     * @param nowNanos the monotonic clock, which drives every timer
     * @return 0 if there was nothing to do
     */
    public int doWork(long nowNanos) {
        this.nowNanos = nowNanos;
        publishedSinceStep = false;
        int work;
        try {
            work = step();
        } catch (IOException problem) {
            fail(ConnectionFailure.of(problem, DisconnectReason.CONNECTION_LOST));
            work = 1;
        }
        if (work > 0) {
            pauseNanos = SHORTEST_PAUSE_NANOS;
        }
        return work;
    }

    /**
     * Copies a message into the send buffer, or says why not.
     *
     * @param token comes back to the listener with the acknowledgement; it is ignored for QoS 0
     */
    public PublishResult publish(Topic topic, byte[] payload, int offset, int length, Qos qos, long token) {
        PublishResult result = session.publish(topic, payload, offset, length, qos, token);
        publishedSinceStep |= result == PublishResult.ACCEPTED;
        return result;
    }

    /**
     * Waits between steps. The wait is very short after traffic, when an answer is likely, and then doubles up to the
     * limit. {@link LockSupport#unpark} ends it. It does not use a selector, because the JDK's selector allocates.
     */
    public void awaitActivity(long limitNanos) {
        if (!publishedSinceStep) {
            long restNanos = Math.min(pauseNanos, limitNanos);
            LockSupport.parkNanos(restNanos);
            pauseNanos = Math.max(SHORTEST_PAUSE_NANOS, 2 * restNanos);
        }
    }

    public boolean isConnected() {
        return state == State.CONNECTED;
    }

    /** The QoS 1 messages that await their PUBACK. */
    public int inFlight() {
        return session.window.size();
    }

    /** How many more QoS 1 messages the window has room for. */
    public int freeSlots() {
        return session.window.free();
    }

    /** Whether a message has begun to arrive and not ended, so that every reply is waiting behind it. */
    public boolean isReceivingMessage() {
        return session.isReceivingMessage();
    }

    public long count(MqttCounter counter) {
        return counters.get(counter);
    }

    /** Why the last connection or attempt ended, in words; empty if none has. */
    public String lastProblem() {
        return lastProblem;
    }

    /** Sends what the socket takes at once, and disconnects. */
    @Override
    public void close() {
        try {
            session.sendDisconnect();
        } catch (IOException problem) {
            LOG.debug("MQTT {}: DISCONNECT was not sent", settings, problem);
        }
        end(DisconnectReason.REQUESTED, State.CLOSED);
    }

    @Override
    public String toString() {
        return "MQTT " + settings + ", " + state;
    }

    private int step() throws IOException {
        State current = state;

        if (current == State.CONNECTED || current == State.HANDSHAKING) {
            return session.step(nowNanos);
        }
        if (attempt != null) {
            return pollAttempt(attempt);
        }
        if (current == State.CLOSED || (current == State.BACKING_OFF && nowNanos - stateSinceNanos < retryDelayNanos)) {
            return 0;
        }
        counters.increment(MqttCounter.ATTEMPTS);
        attempt = ConnectAttempt.start(settings, resolver);
        enter(State.CONNECTING);
        return 1;
    }

    private int pollAttempt(ConnectAttempt running) throws ConnectionFailure {
        Transport transport = running.poll();
        if (transport != null) {
            attempt = null;
            session.begin(transport, stateSinceNanos, nowNanos);
            enter(State.HANDSHAKING);
            return 1;
        }
        if (nowNanos - stateSinceNanos >= settings.connectTimeoutNanos) {
            throw new ConnectionFailure(DisconnectReason.CONNECT_TIMEOUT, "the broker was not reached in time");
        }
        return 0;
    }

    private void onReady() {
        LOG.info("MQTT {}: connected after {} failed attempts", settings, failuresInARow);
        failuresInARow = 0;
        logged.clear();
        counters.increment(MqttCounter.CONNECTS);
        enter(State.CONNECTED);
        listener.onConnected();
    }

    private void fail(ConnectionFailure failure) {
        lastProblem = String.valueOf(failure.getMessage());
        if (logged.add(failure.reason)) {
            LOG.warn("MQTT {}: {}; trying again", settings, lastProblem);
        }
        boolean wasConnected = isConnected();
        if (wasConnected) {
            backoff.connectionLasted(nowNanos - stateSinceNanos);
        }
        retryDelayNanos = backoff.nextDelayNanos();
        end(failure.reason, State.BACKING_OFF);
        if (!wasConnected) {
            failuresInARow++;
            counters.increment(MqttCounter.FAILED_ATTEMPTS);
            listener.onConnectFailed(failure.reason);
        }
    }

    private void end(DisconnectReason reason, State next) {
        boolean wasConnected = isConnected();
        if (attempt != null) {
            attempt.cancel();
            attempt = null;
        }
        session.end();
        enter(next);
        if (wasConnected) {
            counters.increment(MqttCounter.DISCONNECTS);
            listener.onDisconnected(reason);
        }
    }

    private void enter(State next) {
        state = next;
        stateSinceNanos = nowNanos;
    }
}
