package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gets access to the cloud and keeps it, by the access check, the power-on data and the heartbeat. */
final class AccessCheck {
    private static final Logger LOG = LoggerFactory.getLogger(AccessCheck.class);
    private static final int POWER_ON_ATTEMPTS = 3;

    private final Publisher publisher;
    private final LinkContext context;
    private final CloudEvents events;
    private final Consumer<Boolean> online;
    private final PendingRequest check;
    private final PendingRequest powerOn;
    private final Heartbeat heartbeat;
    private final long pauseAfterRefusalNanos;
    private boolean connected;
    private boolean granted;
    private boolean refused;
    private int refusalCode;
    private long refusedNanos;
    private boolean poweredOn;
    private long round;
    private volatile boolean lost;
    private volatile LinkState state = LinkState.CONNECTING;

    /** {@code online} is called before the state changes, so that a record made after ONLINE is seen is sent live. */
    AccessCheck(
            Mht2011Settings settings,
            Publisher publisher,
            LinkContext context,
            CloudEvents events,
            Consumer<Boolean> online) {
        this.online = online;
        this.publisher = publisher;
        this.context = context;
        this.events = events;
        this.check = new PendingRequest(publisher, context, settings.requestTimeout());
        this.powerOn = new PendingRequest(publisher, context, settings.requestTimeout());
        this.heartbeat = new Heartbeat(settings.heartbeats(), publisher, context);
        this.pauseAfterRefusalNanos = settings.requestTimeout().toNanos();
    }

    LinkState state() {
        return state;
    }

    boolean isLost() {
        return lost;
    }

    void connected() {
        connected = true;
        checkAgain();
    }

    void disconnected() {
        connected = false;
        refused = false;
        checkAgain();
    }

    int sendDue() {
        if (round != context.clearance.round()) {
            round = context.clearance.round();
            checkAgain();
        }
        if (heartbeat.sendAndCheckLost(granted)) {
            lost = true;
            context.clearance.revokeAccess();
            context.increment(LinkCounter.LINK_LOSSES);
            checkAgain();
        }
        if (!connected || !publisher.hasRoom()) {
            return 0;
        }
        if (granted) {
            return sendPowerOn();
        }
        if (!check.isDue() || (refused && context.nowNanos() - refusedNanos < pauseAfterRefusalNanos)) {
            return 0;
        }
        publisher.send(publisher.head(MessageIds.ACCESS_CHECK, check.attempt()).accessData(context.aircraft()));
        return 1;
    }

    /** Takes a reply, and returns whether it belongs to the pending access check. */
    boolean answered(long number, Reply reply) {
        if (!check.matchReply(number)) {
            return false;
        }
        granted = Reply.isSuccess(reply.code());
        boolean newRefusal = !granted && (!refused || refusalCode != reply.code());
        refused = !granted;
        if (granted) {
            lost = false;
            heartbeat.restart();
        } else {
            context.clearance.revokeAccess();
            refusalCode = reply.code();
            refusedNanos = context.nowNanos();
            context.increment(LinkCounter.ACCESS_REFUSALS);
        }
        publishState();
        if (granted) {
            context.clearance.passAccess(round);
        } else if (newRefusal) {
            events.accessRefused(reply);
        }
        return true;
    }

    /** A heartbeat that the cloud refuses counts as unanswered. */
    boolean heartbeatAnswered(long number, int code) {
        return Reply.isSuccess(code) && heartbeat.answered(number);
    }

    boolean powerOnAnswered(long number, int code) {
        boolean matched = powerOn.matchReply(number);
        poweredOn |= matched;
        if (matched && !Reply.isSuccess(code)) {
            LOG.warn("the cloud refused the power-on data with {}", code);
        }
        return matched;
    }

    private int sendPowerOn() {
        if (poweredOn || powerOn.attempts() == POWER_ON_ATTEMPTS || !powerOn.isDue()) {
            return 0;
        }
        publisher.send(publisher.head(MessageIds.POWER_ON, powerOn.attempt()).accessData(context.aircraft()));
        return 1;
    }

    private void checkAgain() {
        granted = false;
        check.reset();
        publishState();
    }

    private void publishState() {
        LinkState next;
        if (granted) {
            next = LinkState.ONLINE;
        } else if (refused) {
            next = LinkState.REFUSED;
        } else if (lost) {
            next = LinkState.LOST;
        } else {
            next = connected ? LinkState.CHECKING_ACCESS : LinkState.CONNECTING;
        }
        if (next != state) {
            if (granted || state == LinkState.ONLINE) {
                online.accept(granted);
            }
            state = next;
            events.linkState(next);
        }
    }
}
