package io.weilan.link.mht2011;

import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import io.weilan.link.uplink.MessageNumbers;
import java.time.Duration;

/**
 * A request that awaits the cloud's reply. When it is repeated it keeps its number, so that a late reply still counts.
 * A new request always gets a new number.
 */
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

    /** Forgets the current request. The next attempt starts a new one. */
    void reset() {
        number = MessageNumbers.NONE;
        attempts = 0;
    }

    /** Whether it has not been sent yet, or has timed out. */
    boolean isDue() {
        return attempts == 0 || publisher.waitedNanos(sentNanos) >= timeoutNanos;
    }

    /** Records an attempt to send, and returns its number. If the client refuses the message, it simply times out. */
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

    /** Returns whether a reply with this number answers the request. If so, the request is closed. */
    boolean matchReply(long replyNumber) {
        boolean answers = attempts > 0 && replyNumber == number;
        if (answers) {
            reset();
        }
        return answers;
    }
}
