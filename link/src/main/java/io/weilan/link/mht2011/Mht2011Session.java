package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.wire.Downlink;
import io.weilan.codec.mht2011.wire.HeadScanner;
import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.core.BadInputException;
import io.weilan.link.fencestore.FenceStore;
import io.weilan.link.mqtt.DisconnectReason;
import io.weilan.link.mqtt.IncomingMessage;
import io.weilan.link.mqtt.MqttSettings;
import io.weilan.link.support.Failures;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import io.weilan.link.uplink.MessageNumbers;
import io.weilan.link.uplink.MqttSession;
import io.weilan.link.uplink.ReportWindow;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The aircraft's side of MH/T 2011 over MQTT. Reports, heartbeats and their replies allocate nothing. */
public final class Mht2011Session extends MqttSession {
    /** A larger message is read on the worker thread. */
    private static final int SMALL_MESSAGE_BYTES = 32 << 10;

    private static final int MAX_LARGE_MESSAGES = 4;
    private static final int OWN_TOPIC = 0;

    private final Mht2011Settings settings;
    private final Publisher publisher;
    private final AccessCheck access;
    private final ReportWindow reports;
    private final FenceUpdater fenceUpdater;
    private final LaunchRequester launch;
    private final ReplyQueue replies;
    private final CommandHandler commands;
    private final HeadScanner head = new HeadScanner();
    private int largeMessages;
    private volatile boolean closed;

    /** It blocks while it reads and writes {@code folder}. */
    public Mht2011Session(
            Mht2011Settings settings,
            MqttSettings mqtt,
            LinkContext context,
            CloudEvents events,
            FenceStore fences,
            Path folder) {
        super(context, mqtt);
        this.settings = settings;
        MessageNumbers numbers = new MessageNumbers(folder.resolve("message-numbers"), context.worker);
        publisher = new Publisher(settings, context, client, numbers);
        access = new AccessCheck(settings, publisher, context, events, this::setReporting);
        reports = new ReportWindow(settings.reports().window(), settings.requestTimeout(), publisher, context);
        fenceUpdater = new FenceUpdater(settings.fences(), fences, publisher, context, events);
        launch = new LaunchRequester(settings, publisher, context);
        replies = new ReplyQueue(publisher);
        CommandHistory history = new CommandHistory(folder.resolve("commands"), context.worker, context.clearance);
        commands = new CommandHandler(settings, fences, context, events, history, replies);
    }

    @Override
    public int doWork(long nowNanos) {
        int work = context.beginStep(nowNanos) + client.doWork(nowNanos);
        publisher.watchArrivals();
        work += access.sendDue();
        boolean online = access.state() == LinkState.ONLINE;
        commands.timeOut();
        work += launch.sendDue(online);
        if (online) {
            work += replies.sendDue() + fenceUpdater.sendDue() + reports.sendDue();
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
        context.post(() -> launch.apply(request, outcome));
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
            replies.sendDue();
        }
        launch.giveUp("the link is closed");
        client.close();
    }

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
                && head.scan(message.payload(), message.length())
                && takeRoutineReply(head.messageId(), head.messageNumber(), head.code())) {
            return;
        }
        byte[] bytes = message.keepPayload();
        try {
            take(Downlink.read(bytes), bytes, ownTopic, message.retained());
        } catch (BadInputException problem) {
            badMessage(Failures.reason(problem));
        }
    }

    @Override
    public void onOversized(IncomingMessage message, int payloadBytes) {
        badMessage("its " + payloadBytes + " bytes are over the limit");
    }

    @Override
    public void onAcknowledged(long token) {
        if (settings.reports().deliveredOnPuback()) {
            reports.acknowledged(token);
        }
    }

    @Override
    public void onSubscriptionRefused(int subscription) {
        log.error("the broker refused the {} topic", subscription == OWN_TOPIC ? "aircraft's own" : "broadcast");
    }

    private void setReporting(boolean online) {
        if (online) {
            reports.linkUp();
        } else {
            reports.linkDown();
            fenceUpdater.linkDown();
        }
    }

    /** Handles a reply to a report, a heartbeat or the power-on data, from its head alone. False for any other. */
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
            commands.receive(message, ownTopic, retained);
        } else if (!ownTopic || retained) {
            countIfStray(false);
        } else if (requestId == MessageIds.ACCESS_CHECK) {
            boolean matched = access.answered(number, reply);
            if (matched) {
                commands.cloudTime(message.utcMillis());
            }
            countIfStray(matched);
        } else if (requestId == MessageIds.FENCE_UPDATE) {
            countIfStray(fenceUpdater.answered(number, reply, bytes));
        } else if (requestId == settings.launchMessageId()) {
            countIfStray(launch.answered(number, reply));
        } else if (!takeRoutineReply(message.messageId(), number, reply.code())) {
            countIfStray(false);
        }
    }

    private void readLarge(byte[] bytes, boolean ownTopic, boolean retained) {
        if (largeMessages == MAX_LARGE_MESSAGES) {
            badMessage("too many large messages are waiting to be read");
            return;
        }
        largeMessages++;
        var unused = CompletableFuture.supplyAsync(() -> Downlink.read(bytes), context.worker)
                .whenComplete((@Nullable Downlink message, @Nullable Throwable problem) -> context.post(() -> {
                    largeMessages--;
                    if (message != null) {
                        take(message, bytes, ownTopic, retained);
                    } else if (problem != null) {
                        badMessage(Failures.reason(problem));
                    }
                }));
    }

    private void countIfStray(boolean matched) {
        if (!matched) {
            context.increment(LinkCounter.STRAY_REPLIES);
        }
    }
}
