package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.codec.mht2011.wire.StoredReport;
import io.weilan.codec.mht2011.wire.UplinkWriter;
import io.weilan.link.journal.OutboxEntry;
import io.weilan.link.mqtt.MqttClient;
import io.weilan.link.mqtt.MqttCounter;
import io.weilan.link.mqtt.PublishResult;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.MessageNumbers;
import io.weilan.link.uplink.ReportWindow;
import java.nio.ByteBuffer;

/** Numbers, writes and publishes the aircraft's messages, and measures how long a reply has been awaited. */
final class Publisher implements ReportWindow.Sender {
    /** A message that takes longer than this to arrive is holding up the replies behind it. */
    private static final long SLOW_MESSAGE_NANOS = 1_000_000_000;

    /** Reports leave this many slots of the client's window free, for heartbeats, requests and replies. */
    private static final int RESERVED_SLOTS = 8;

    private final Mht2011Settings settings;
    private final LinkContext context;
    private final MqttClient client;
    private final MessageNumbers numbers;
    private final UplinkWriter writer;
    private final StoredReport report = new StoredReport();
    private long messagesReceived;
    private long bytesReceived;
    private long betweenMessagesNanos;
    private boolean everHeldUp;
    private long heldUpNanos;

    Publisher(Mht2011Settings settings, LinkContext context, MqttClient client, MessageNumbers numbers) {
        this.settings = settings;
        this.context = context;
        this.client = client;
        this.numbers = numbers;
        this.writer = new UplinkWriter(settings.identity());
    }

    @Override
    public int nextNumber() {
        return numbers.next();
    }

    UplinkWriter head(int messageId, long messageNumber) {
        return writer.head(messageId, messageNumber, context.utcMillis());
    }

    /** Returns whether the client accepted the message. The broker's acknowledgement comes back with the token. */
    private boolean send(ByteBuffer message, long token) {
        return client.publish(
                        settings.upTopic(),
                        message.array(),
                        message.arrayOffset(),
                        message.limit(),
                        settings.qos(),
                        token)
                == PublishResult.ACCEPTED;
    }

    boolean send(ByteBuffer message) {
        return send(message, MessageNumbers.NONE);
    }

    boolean hasRoom() {
        return client.freeSlots() > 0;
    }

    @Override
    public boolean hasRoomForReport() {
        return client.freeSlots() > RESERVED_SLOTS;
    }

    @Override
    public int load(OutboxEntry entry) {
        return report.load(entry.payload(), entry.length()) ? report.messageId() : UNREADABLE;
    }

    @Override
    public boolean sendLoaded(long seq, int number) {
        return send(head(report.messageId(), number).report(seq, report), number);
    }

    /** In the standard, alarms only go from the cloud to the aircraft. */
    @Override
    public boolean mayGoUnanswered(int messageId) {
        return messageId == MessageIds.ZONE_ALARM;
    }

    /** Notices when a large, slow message is delaying the replies behind it. Call it once in each step. */
    void watchArrivals() {
        long messages = client.count(MqttCounter.RECEIVED);
        long bytes = client.count(MqttCounter.BYTES_RECEIVED);
        if (!client.isReceivingMessage() || messages != messagesReceived) {
            betweenMessagesNanos = context.nowNanos();
        } else if (bytes != bytesReceived && context.nowNanos() - betweenMessagesNanos > SLOW_MESSAGE_NANOS) {
            everHeldUp = true;
            heldUpNanos = context.nowNanos();
        }
        messagesReceived = messages;
        bytesReceived = bytes;
    }

    /** The time since a request was sent, or since a large message last delayed its reply. */
    @Override
    public long waitedNanos(long sentNanos) {
        long waited = context.nowNanos() - sentNanos;
        return everHeldUp ? Math.min(waited, context.nowNanos() - heldUpNanos) : waited;
    }
}
