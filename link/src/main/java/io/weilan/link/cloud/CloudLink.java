package io.weilan.link.cloud;

import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.link.mqtt.MqttClient;
import java.util.concurrent.CompletableFuture;

/** One dialect of talking to a cloud. The link thread steps and closes it; the rest is for any thread. */
public interface CloudLink extends AutoCloseable {
    /** Does a bounded amount of work, and returns 0 if there was none. */
    int doWork(long nowNanos);

    /** The client that it steps, for its counters and for resting between steps. */
    MqttClient client();

    LinkState state();

    /** Whether a link that once worked has been lost and not regained. */
    boolean isLost();

    /** Fails with a {@link java.util.concurrent.TimeoutException} if the cloud does not answer. */
    CompletableFuture<Reply> requestLaunch(LaunchRequest request);

    @Override
    void close();
}
