package io.weilan.link.cloud;

import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.codec.mht2011.wire.StoredReport;
import io.weilan.link.journal.Outbox;
import io.weilan.link.journal.OutboxEntry;
import org.jspecify.annotations.Nullable;

/** Sends what the outbox holds, a window at a time, and tells it what the cloud said. It allocates nothing. */
final class ReportWindow {
    private static final long NEVER_REFUSED = -1;
    private static final int SWEEPS_PER_TIMEOUT = 16;

    /** What is known of the entry in one slot of the outbox. */
    private static final class Sending {
        long seq;
        int messageId;
        int number;
        long sentNanos;
        boolean out;
        long deliveredAtFirstRefusal;
        long heartbeatsAtSending;
    }

    private final Outbox outbox;
    private final Uplink uplink;
    private final LinkContext context;
    private final int window;
    private final long timeoutNanos;
    private final Sending[] slots;
    private final StoredReport report = new StoredReport();
    private int outCount;
    private long delivered;
    private long highestDeliveredSeq;
    private long sweptNanos;

    ReportWindow(CloudSettings settings, Outbox outbox, Uplink uplink, LinkContext context) {
        this.outbox = outbox;
        this.uplink = uplink;
        this.context = context;
        this.window = settings.reports().window();
        this.timeoutNanos = settings.requestTimeout().toNanos();
        this.slots = new Sending[settings.reports().heldEntries()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = new Sending();
        }
    }

    void linkUp() {
        sweptNanos = context.nowNanos();
        outbox.linkUp();
    }

    void linkDown() {
        outbox.linkDown();
        for (Sending sending : slots) {
            takeBack(sending);
        }
    }

    int sendDue() {
        if (context.nowNanos() - sweptNanos >= timeoutNanos / SWEEPS_PER_TIMEOUT) {
            sweptNanos = context.nowNanos();
            timeOut();
        }
        int sent = 0;
        while (sent < window && outCount < window && uplink.hasRoomForReport()) {
            OutboxEntry entry = outbox.poll(context.nowNanos());
            if (entry == null) {
                break;
            }
            send(entry);
            sent++;
        }
        return sent;
    }

    /** The broker has taken the message with this number, and the settings let that count as delivery. */
    void acknowledged(long number) {
        Sending sending = find(number);
        if (sending != null) {
            settle(sending, Reply.SUCCESS);
        }
    }

    /** Whether the reply was to a report, however long ago it timed out. */
    boolean answered(int messageId, long number, int code) {
        Sending sending = find(number);
        if (sending == null || sending.messageId != messageId) {
            return false;
        }
        settle(sending, code);
        return true;
    }

    private void send(OutboxEntry entry) {
        if (!report.load(entry.payload(), entry.length())) {
            outbox.refused(entry, context.nowNanos()); // of another layout: it is set aside, and stays on disk
            return;
        }
        Sending sending = slots[entry.slot()];
        if (sending.seq != entry.seq()) {
            sending.seq = entry.seq();
            sending.number = MessageNumbers.NONE;
            sending.deliveredAtFirstRefusal = NEVER_REFUSED;
        }
        if (sending.number == MessageNumbers.NONE) {
            sending.number = uplink.nextNumber();
        }
        sending.messageId = report.messageId();
        if (uplink.send(uplink.head(sending.messageId, sending.number).report(sending.seq, report), sending.number)) {
            sending.sentNanos = context.nowNanos();
            sending.heartbeatsAtSending = context.count(CloudCounter.HEARTBEATS_ANSWERED);
            sending.out = true;
            outCount++;
        } else {
            outbox.timedOut(entry, context.nowNanos());
        }
    }

    private void settle(Sending sending, int code) {
        takeBack(sending);
        sending.number = MessageNumbers.NONE;
        OutboxEntry entry = outbox.held(sending.seq);
        if (entry == null) {
            return;
        }
        if (Reply.isSuccess(code)) {
            delivered++;
            highestDeliveredSeq = Math.max(highestDeliveredSeq, sending.seq);
            if (!entry.live()) {
                context.increment(CloudCounter.REPORTS_BACKFILLED);
            }
            outbox.delivered(entry);
            return;
        }
        context.increment(CloudCounter.REPORTS_REFUSED);
        if (sending.deliveredAtFirstRefusal == NEVER_REFUSED) {
            sending.deliveredAtFirstRefusal = delivered;
        }
        // A cloud that takes nothing is out of order, which is no reason to give a record up.
        if (code == Reply.REFUSED || delivered > sending.deliveredAtFirstRefusal) {
            outbox.refused(entry, context.nowNanos());
        } else {
            outbox.timedOut(entry, context.nowNanos());
        }
    }

    private void timeOut() {
        for (int i = 0; i < slots.length && outCount > 0; i++) {
            Sending sending = slots[i];
            if (sending.out && uplink.waitedNanos(sending.sentNanos) >= timeoutNanos) {
                takeBack(sending);
                context.increment(CloudCounter.TIMEOUTS);
                OutboxEntry entry = outbox.held(sending.seq);
                if (entry != null && isIgnoredAlarm(sending)) {
                    outbox.refused(entry, context.nowNanos());
                } else if (entry != null) {
                    outbox.timedOut(entry, context.nowNanos());
                }
            }
        }
    }

    /** The standard has alarms only come down, so a cloud that works may never answer ours. */
    private boolean isIgnoredAlarm(Sending sending) {
        return sending.messageId == MessageIds.ZONE_ALARM
                && highestDeliveredSeq > sending.seq
                && context.count(CloudCounter.HEARTBEATS_ANSWERED) > sending.heartbeatsAtSending;
    }

    private void takeBack(Sending sending) {
        if (sending.out) {
            sending.out = false;
            outCount--;
        }
    }

    private @Nullable Sending find(long number) {
        for (int i = 0; i < slots.length && number != MessageNumbers.NONE; i++) {
            if (slots[i].number == number) {
                return slots[i];
            }
        }
        return null;
    }
}
