package io.weilan.link.autotest.session;

import io.weilan.codec.autotest.wire.Message;
import io.weilan.codec.autotest.wire.MessageWriter;
import io.weilan.link.journal.Outbox;
import io.weilan.link.journal.OutboxEntry;
import io.weilan.link.mqtt.MqttClient;
import io.weilan.link.mqtt.PublishResult;
import io.weilan.link.mqtt.Qos;
import io.weilan.link.mqtt.Topic;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the records of the two journals. The cloud answers no report, so the broker's acknowledgement counts as
 * delivery. Reports go before images. It allocates nothing.
 */
final class Sender {
    /** The token of a message that no journal holds. A report's token is its seq, and an image's the negative. */
    private static final long NO_TOKEN = 0;

    private static final int PER_STEP = 32;
    private static final int SLOTS_KEPT_FROM_REPORTS = 2;

    /** With more in flight, a report would wait behind the images on a slow connection. */
    private static final int IMAGE_PIECES_IN_FLIGHT = 16;

    private final class Lane {
        private final Outbox outbox;
        private final int sign;
        private @Nullable OutboxEntry waiting;

        Lane(Outbox outbox, int sign) {
            this.outbox = outbox;
            this.sign = sign;
        }

        boolean sendNext() {
            OutboxEntry entry = waiting == null ? outbox.poll(context.nowNanos()) : waiting;
            waiting = null;
            if (entry == null) {
                return false;
            }
            PublishResult result = publish(entry.payload(), entry.length(), sign * entry.seq());
            if (result == PublishResult.TOO_LARGE) {
                outbox.refused(entry, context.nowNanos());
            } else if (result != PublishResult.ACCEPTED) {
                waiting = entry;
            }
            return waiting == null;
        }

        void down() {
            waiting = null;
            outbox.linkDown();
        }
    }

    private final MqttClient client;
    private final LinkContext context;
    private final @Nullable Topic[] topics = new Topic[1 << Byte.SIZE];
    private final Lane reports;
    private final Lane images;

    Sender(TestSettings settings, MqttClient client, LinkContext context, Outbox images) {
        this.client = client;
        this.context = context;
        this.reports = new Lane(context.journal.outbox(), 1);
        this.images = new Lane(images, -1);
        for (Message message : Message.values()) {
            topics[message.code()] = settings.topic(message);
        }
    }

    void linkUp() {
        reports.outbox.linkUp();
        images.outbox.linkUp();
    }

    void linkDown() {
        reports.down();
        images.down();
    }

    int sendDue() {
        int sent = 0;
        while (sent < PER_STEP && client.freeSlots() > SLOTS_KEPT_FROM_REPORTS && reports.sendNext()) {
            sent++;
        }
        while (sent < PER_STEP && client.inFlight() < IMAGE_PIECES_IN_FLIGHT && images.sendNext()) {
            sent++;
        }
        return sent;
    }

    /** Publishes without a journal. The caller repeats the message until the cloud answers. */
    void sendNow(byte[] stored, int length) {
        publish(stored, length, NO_TOKEN);
    }

    void acknowledged(long token) {
        Outbox outbox = (token > 0 ? reports : images).outbox;
        OutboxEntry entry = outbox.held(Math.abs(token));
        if (entry != null) {
            if (token > 0 && !entry.live()) {
                context.increment(LinkCounter.REPORTS_BACKFILLED);
            }
            outbox.delivered(entry);
        }
    }

    /** A record of an unknown layout is treated like one that is too large: it is set aside, and stays on disk. */
    private PublishResult publish(byte[] stored, int length, long token) {
        int offset = MessageWriter.JSON_OFFSET;
        Topic topic = length > offset && stored[0] == MessageWriter.VERSION ? topics[stored[1] & 0xFF] : null;
        return topic == null
                ? PublishResult.TOO_LARGE
                : client.publish(topic, stored, offset, length - offset, Qos.AT_LEAST_ONCE, token);
    }
}
