package io.weilan.link.uplink;

import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.link.mqtt.MqttCounter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * The part of a {@link Dialect} that talks to the other side. Its link thread calls {@link #doWork}, {@link #rest} and
 * {@link #close}. Any thread may call the other methods.
 */
public interface LinkSession extends AutoCloseable {
    /** For a dialect that has nobody to talk to. It gets no thread. */
    LinkSession OFF = nowNanos -> 0;

    /** Does a bounded amount of work, and returns 0 if there was none. */
    int doWork(long nowNanos);

    /** Waits for at most this long, after a step that found no work. */
    default void rest(long limitNanos) {
        LockSupport.parkNanos(limitNanos);
    }

    default LinkState state() {
        return LinkState.OFF;
    }

    /** Whether a link that once worked has been lost and not regained. */
    default boolean isLost() {
        return state() == LinkState.LOST;
    }

    /** Why the last connection or attempt ended, in words; empty if none has. */
    default String lastProblem() {
        return "";
    }

    /** It is 0 for a session that does not use MQTT. */
    default long count(MqttCounter counter) {
        return 0;
    }

    /** Fails with a {@link java.util.concurrent.TimeoutException} if the cloud does not answer. */
    default CompletableFuture<Reply> requestLaunch(LaunchRequest request) {
        return CompletableFuture.failedFuture(new IllegalStateException("no broker is set"));
    }

    @Override
    default void close() {}
}
