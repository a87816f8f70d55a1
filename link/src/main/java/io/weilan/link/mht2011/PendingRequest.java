package io.weilan.link.mht2011;

import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import io.weilan.link.uplink.MessageNumbers;
import java.time.Duration;

/** One query to the cloud at a time. A repeat keeps its number, so a slow answer still counts; a new one never. */
final class PendingRequest {
    private final Publisher publisher;
    private final LinkContext context;
    private final long timeoutNanos;
    private int number = MessageNumbers.NONE;
    private int attempts;
    private long sentNanos;

    PendingRequest(Publisher publisher, LinkContext context, Duration timeout) {
        this.publisher = publisher;
        this.context = context;
        this.timeoutNanos = timeout.toNanos();
    }

    /** Starts a new query, and forgets the one before. */
    void open() {
        number = MessageNumbers.NONE;
        attempts = 0;
    }

    /** Whether it has not been sent yet, or has timed out. */
    boolean isDue() {
        return attempts == 0 || publisher.waitedNanos(sentNanos) >= timeoutNanos;
    }

    /** Notes a sending, and gives the number for it. If the client does not take the message, it times out. */
    int attempt() {
        if (attempts++ == 0) {
            number = publisher.nextNumber();
        } else {
            context.increment(LinkCounter.TIMEOUTS);
        }
        sentNanos = context.nowNanos();
        return number;
    }

    int attempts() {
        return attempts;
    }

    /** Whether a reply with this number answers it; if so, no further one will. */
    boolean settle(long replyNumber) {
        boolean answers = attempts > 0 && replyNumber == number;
        if (answers) {
            open();
        }
        return answers;
    }
}
