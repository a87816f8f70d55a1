package io.weilan.link.uplink;

import io.weilan.codec.internal.text.Texts;
import io.weilan.link.mqtt.MqttClient;
import io.weilan.link.mqtt.MqttCounter;
import io.weilan.link.mqtt.MqttListener;
import io.weilan.link.mqtt.MqttSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The base of a session that runs over MQTT. It owns the client, and listens to it. */
public abstract class MqttSession implements LinkSession, MqttListener {
    protected final Logger log = LoggerFactory.getLogger(getClass());
    protected final LinkContext context;
    protected final MqttClient client;

    /** No connection is opened until the first step. */
    protected MqttSession(LinkContext context, MqttSettings mqtt) {
        this.context = context;
        this.client = new MqttClient(mqtt, this);
    }

    @Override
    public final void rest(long limitNanos) {
        client.awaitActivity(limitNanos);
    }

    @Override
    public final String lastProblem() {
        return client.lastProblem();
    }

    @Override
    public final long count(MqttCounter counter) {
        return client.count(counter);
    }

    /** Counts a message that cannot be used. The 1st, 2nd, 4th, 8th and so on are logged. */
    protected final void badMessage(String reason) {
        context.increment(LinkCounter.BAD_MESSAGES);
        long count = context.count(LinkCounter.BAD_MESSAGES);
        if (Long.bitCount(count) == 1) {
            log.warn("a message from the cloud was passed over ({} so far): {}", count, Texts.printable(reason));
        }
    }
}
