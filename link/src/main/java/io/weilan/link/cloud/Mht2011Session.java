package io.weilan.link.cloud;

import io.weilan.codec.internal.jsonstream.JsonScanner;
import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.wire.Downlink;
import io.weilan.codec.mht2011.wire.HeadScanner;
import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.core.BadInputException;
import io.weilan.link.journal.Outbox;
import io.weilan.link.mqtt.DisconnectReason;
import io.weilan.link.mqtt.IncomingMessage;
import io.weilan.link.mqtt.MqttClient;
import io.weilan.link.mqtt.MqttListener;
import io.weilan.link.mqtt.MqttSettings;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The aircraft's side of MH/T 2011 over MQTT. Reports, heartbeats and their replies allocate nothing. */
public final class Mht2011Session implements CloudLink {
    private static final Logger LOG = LoggerFactory.getLogger(Mht2011Session.class);

    /** A larger message is read on the worker thread. */
    private static final int SMALL_MESSAGE_BYTES = 32 << 10;

    private static final int MAX_LARGE_MESSAGES = 4;
    private static final int OWN_TOPIC = 0;

    private final CloudSettings settings;
    private final LinkContext context;
    private final MqttClient client;
    private final Uplink uplink;
    private final Access access;
    private final ReportWindow reports;
    private final FenceRefresh fenceRefresh;
    private final LaunchDesk launchDesk;
    private final Answers answers;
    private final CommandDesk commandDesk;
    private final JsonScanner scanner = new JsonScanner();
    private final HeadScanner head = new HeadScanner();
    private int largeMessages;
    private volatile boolean closed;

    /** Reads and writes {@code folder}, so it blocks; it opens no connection until the first step. */
    public Mht2011Session(
            CloudSettings settings,
            MqttSettings mqtt,
            LinkContext context,
            Outbox outbox,
            CloudFences fences,
            Path folder) {
        this.settings = settings;
        this.context = context;
        this.client = new MqttClient(mqtt, new Arrivals());
        this.uplink = new Uplink(
                settings, context, client, new MessageNumbers(folder.resolve("message-numbers"), context.worker));
        this.access = new Access(settings, uplink, context, this::setReporting);
        this.reports = new ReportWindow(settings, outbox, uplink, context);
        this.fenceRefresh = new FenceRefresh(settings.fences(), fences, uplink, context);
        this.launchDesk = new LaunchDesk(settings, uplink, context);
        this.answers = new Answers(uplink);
        CommandMemory memory = new CommandMemory(folder.resolve("commands"), context.worker, context.clearance);
        this.commandDesk = new CommandDesk(settings, fences, context, memory, answers);
    }

    @Override
    public MqttClient client() {
        return client;
    }

    @Override
    public int doWork(long nowNanos) {
        int work = context.beginStep(nowNanos) + client.doWork(nowNanos);
        uplink.watchArrivals();
        work += access.sendDue();
        boolean online = access.state() == LinkState.ONLINE;
        commandDesk.timeOut();
        work += launchDesk.sendDue(online);
        if (online) {
            work += answers.sendDue() + fenceRefresh.sendDue() + reports.sendDue();
        }
        return work;
    }

    @Override
    public LinkState state() {
        return closed ? LinkState.OFF : access.state();
    }

    @Override
    public boolean isLost() {
        return access.isLost();
    }

    @Override
    public CompletableFuture<Reply> requestLaunch(LaunchRequest request) {
        CompletableFuture<Reply> outcome = new CompletableFuture<>();
        context.post(() -> launchDesk.apply(request, outcome));
        if (closed) {
            outcome.completeExceptionally(new TimeoutException("the link is closed"));
        }
        return outcome;
    }

    @Override
    public void close() {
        closed = true;
        context.beginStep(context.nowNanos());
        if (access.state() == LinkState.ONLINE) {
            answers.sendDue();
        }
        launchDesk.giveUp("the link is closed");
        client.close();
    }

    private void setReporting(boolean online) {
        if (online) {
            reports.linkUp();
        } else {
            reports.linkDown();
            fenceRefresh.linkDown();
        }
    }

    /** Whether the head is all there is to read: a reply to a report, a heartbeat or the power-on data. */
    private boolean takeRoutineReply(int replyId, long number, int code) {
        int requestId = replyId - MessageIds.REPLY_OFFSET;
        switch (requestId) {
            case MessageIds.FLIGHT_RECORD, MessageIds.ZONE_ALARM, MessageIds.PROGRESS ->
                countIfStray(reports.answered(requestId, number, code)
                        || settings.reports().deliveredOnPuback());
            case MessageIds.HEARTBEAT -> countIfStray(access.heartbeatAnswered(number, code));
            case MessageIds.POWER_ON -> countIfStray(access.powerOnAnswered(number, code));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void take(Downlink message, byte[] bytes, boolean ownTopic, boolean retained) {
        int requestId = message.messageId() - MessageIds.REPLY_OFFSET;
        long number = message.messageNumber();
        Reply reply = message.reply();
        if (requestId != settings.launchMessageId() && requestId < MessageIds.ACCESS_CHECK) {
            commandDesk.receive(message, ownTopic, retained);
        } else if (!ownTopic || retained) {
            countIfStray(false);
        } else if (requestId == MessageIds.ACCESS_CHECK) {
            boolean matched = access.answered(number, reply);
            if (matched) {
                commandDesk.cloudTime(message.utcMillis());
            }
            countIfStray(matched);
        } else if (requestId == MessageIds.FENCE_UPDATE) {
            countIfStray(fenceRefresh.answered(number, reply, bytes));
        } else if (requestId == settings.launchMessageId()) {
            countIfStray(launchDesk.answered(number, reply));
        } else if (!takeRoutineReply(message.messageId(), number, reply.code())) {
            countIfStray(false);
        }
    }

    private void readLarge(byte[] bytes, boolean ownTopic, boolean retained) {
        if (largeMessages == MAX_LARGE_MESSAGES) {
            unreadable("too many large messages are waiting to be read");
            return;
        }
        largeMessages++;
        var unused = CompletableFuture.supplyAsync(() -> Downlink.read(bytes), context.worker)
                .whenComplete((@Nullable Downlink message, @Nullable Throwable problem) -> context.post(() -> {
                    largeMessages--;
                    if (message != null) {
                        take(message, bytes, ownTopic, retained);
                    } else if (problem != null) {
                        unreadable(Failures.reason(problem));
                    }
                }));
    }

    private void countIfStray(boolean matched) {
        if (!matched) {
            context.increment(CloudCounter.STRAY_REPLIES);
        }
    }

    private void unreadable(String reason) {
        context.increment(CloudCounter.BAD_MESSAGES);
        long count = context.count(CloudCounter.BAD_MESSAGES);
        if (Long.bitCount(count) == 1) {
            LOG.warn("a message from the cloud was passed over ({} so far): {}", count, reason);
        }
    }

    private final class Arrivals implements MqttListener {
        @Override
        public void onConnected() {
            access.connected();
        }

        @Override
        public void onDisconnected(DisconnectReason reason) {
            access.disconnected();
        }

        @Override
        public void onMessage(IncomingMessage message) {
            boolean ownTopic = message.subscription() == OWN_TOPIC;
            if (message.length() > SMALL_MESSAGE_BYTES) {
                readLarge(message.keepPayload(), ownTopic, message.retained());
                return;
            }
            if (ownTopic
                    && !message.retained()
                    && head.scan(scanner, message.payload(), message.length())
                    && takeRoutineReply(head.messageId(), head.messageNumber(), head.code())) {
                return;
            }
            byte[] bytes = message.keepPayload();
            try {
                take(Downlink.read(bytes), bytes, ownTopic, message.retained());
            } catch (BadInputException problem) {
                unreadable(Failures.reason(problem));
            }
        }

        @Override
        public void onOversized(IncomingMessage message, int payloadBytes) {
            unreadable("its " + payloadBytes + " bytes are over the limit");
        }

        @Override
        public void onAcknowledged(long token) {
            if (settings.reports().deliveredOnPuback()) {
                reports.acknowledged(token);
            }
        }

        @Override
        public void onSubscriptionRefused(int subscription) {
            LOG.error("the broker refused the {} topic", subscription == OWN_TOPIC ? "aircraft's own" : "broadcast");
        }
    }
}
