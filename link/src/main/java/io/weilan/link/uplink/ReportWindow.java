package io.weilan.link.uplink;

import io.weilan.codec.mht2011.Reply;
import io.weilan.link.journal.Outbox;
import io.weilan.link.journal.OutboxEntry;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Sends the journal's records to a cloud that answers each one, with a limited number unanswered at a time. It matches
 * the replies, notices timeouts, and tells the outbox. It is for the link thread, and allocates nothing.
 */
public final class ReportWindow {
    /** How a dialect turns a stored record into a message and sends it. */
    public interface Sender {
        /** What {@link #load} returns for a record of an unknown layout. */
        int UNREADABLE = -1;

        boolean hasRoomForReport();

        /** Reads the record, and returns the id of the kind of message that it makes. */
        int load(OutboxEntry entry);

        int nextNumber();

        /** Sends the record that was loaded last. Returns false if it could not be sent. */
        boolean sendLoaded(long seq, int number);

        /** How much of the time since then counts toward the timeout of a reply. */
        long waitedNanos(long sentNanos);

        /** Whether a cloud that works properly may never answer this kind of message. */
        boolean mayGoUnanswered(int messageId);
    }

    private static final long NEVER_REFUSED = -1;
    private static final int SWEEPS_PER_TIMEOUT = 16;

    /** What is known of the entry in one slot of the outbox. */
    private static final class Sending {
        long seq;
        int messageId;
        int number;
        long sentNanos;
        boolean inFlight;
        long deliveredAtFirstRefusal;
        long heartbeatsAtSending;
    }

    private final Outbox outbox;
    private final Sender sender;
    private final LinkContext context;
    private final int window;
    private final long timeoutNanos;
    private final Sending[] slots;
    private int inFlightCount;
    private long delivered;
    private long highestDeliveredSeq;
    private long sweptNanos;

    public ReportWindow(int window, Duration timeout, Sender sender, LinkContext context) {
        this.outbox = context.journal.outbox();
        this.sender = sender;
        this.context = context;
        this.window = window;
        this.timeoutNanos = timeout.toNanos();
        this.slots = new Sending[outbox.capacity()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = new Sending();
        }
    }

    public void linkUp() {
        sweptNanos = context.nowNanos();
        outbox.linkUp();
    }

    public void linkDown() {
        outbox.linkDown();
        for (Sending sending : slots) {
            leaveWindow(sending);
        }
    }

    public int sendDue() {
        if (context.nowNanos() - sweptNanos >= timeoutNanos / SWEEPS_PER_TIMEOUT) {
            sweptNanos = context.nowNanos();
            timeOut();
        }
        int sent = 0;
        while (sent < window && inFlightCount < window && sender.hasRoomForReport()) {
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
    public void acknowledged(long number) {
        Sending sending = find(number);
        if (sending != null) {
            settle(sending, Reply.SUCCESS);
        }
    }

    /** Takes a reply. Returns whether it belongs to a report, even to one that has already timed out. */
    public boolean answered(int messageId, long number, int code) {
        Sending sending = find(number);
        if (sending == null || sending.messageId != messageId) {
            return false;
        }
        settle(sending, code);
        return true;
    }

    private void send(OutboxEntry entry) {
        int messageId = sender.load(entry);
        if (messageId == Sender.UNREADABLE) {
            outbox.refused(entry, context.nowNanos()); // it is set aside, and stays on disk
            return;
        }
        Sending sending = slots[entry.slot()];
        if (sending.seq != entry.seq()) {
            sending.seq = entry.seq();
            sending.number = MessageNumbers.NONE;
            sending.deliveredAtFirstRefusal = NEVER_REFUSED;
        }
        if (sending.number == MessageNumbers.NONE) {
            sending.number = sender.nextNumber();
        }
        sending.messageId = messageId;
        if (sender.sendLoaded(sending.seq, sending.number)) {
            sending.sentNanos = context.nowNanos();
            sending.heartbeatsAtSending = context.count(LinkCounter.HEARTBEATS_ANSWERED);
            sending.inFlight = true;
            inFlightCount++;
        } else {
            outbox.timedOut(entry, context.nowNanos());
        }
    }

    private void settle(Sending sending, int code) {
        leaveWindow(sending);
        sending.number = MessageNumbers.NONE;
        OutboxEntry entry = outbox.held(sending.seq);
        if (entry == null) {
            return;
        }
        if (Reply.isSuccess(code)) {
            delivered++;
            highestDeliveredSeq = Math.max(highestDeliveredSeq, sending.seq);
            if (!entry.live()) {
                context.increment(LinkCounter.REPORTS_BACKFILLED);
            }
            outbox.delivered(entry);
            return;
        }
        context.increment(LinkCounter.REPORTS_REFUSED);
        if (sending.deliveredAtFirstRefusal == NEVER_REFUSED) {
            sending.deliveredAtFirstRefusal = delivered;
        }
        // A cloud that accepts no record at all is faulty. That must not count against this record.
        if (code == Reply.REFUSED || delivered > sending.deliveredAtFirstRefusal) {
            outbox.refused(entry, context.nowNanos());
        } else {
            outbox.timedOut(entry, context.nowNanos());
        }
    }

    private void timeOut() {
        for (int i = 0; i < slots.length && inFlightCount > 0; i++) {
            Sending sending = slots[i];
            if (sending.inFlight && sender.waitedNanos(sending.sentNanos) >= timeoutNanos) {
                leaveWindow(sending);
                context.increment(LinkCounter.TIMEOUTS);
                OutboxEntry entry = outbox.held(sending.seq);
                if (entry != null && isIgnored(sending)) {
                    outbox.refused(entry, context.nowNanos());
                } else if (entry != null) {
                    outbox.timedOut(entry, context.nowNanos());
                }
            }
        }
    }

    /** Whether the cloud has answered a later record and a heartbeat, so that its silence on this one is deliberate. */
    private boolean isIgnored(Sending sending) {
        return sender.mayGoUnanswered(sending.messageId)
                && highestDeliveredSeq > sending.seq
                && context.count(LinkCounter.HEARTBEATS_ANSWERED) > sending.heartbeatsAtSending;
    }

    private void leaveWindow(Sending sending) {
        if (sending.inFlight) {
            sending.inFlight = false;
            inFlightCount--;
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
