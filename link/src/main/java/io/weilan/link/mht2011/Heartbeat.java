package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import io.weilan.link.uplink.MessageNumbers;

/** The heartbeat of MH/T 2011 §6.3.3. A heartbeat that cannot be sent counts as unanswered. */
final class Heartbeat {
    private final Publisher publisher;
    private final LinkContext context;
    private final long periodNanos;
    private final String information;

    /** The numbers of the beats since the last one that was answered, oldest first. */
    private final int[] unanswered;

    private int missed;
    private boolean running;
    private long beatNanos;

    Heartbeat(Mht2011Settings.Heartbeats settings, Publisher publisher, LinkContext context) {
        this.publisher = publisher;
        this.context = context;
        this.periodNanos = settings.period().toNanos();
        this.information = settings.information();
        this.unanswered = new int[settings.missesUntilLost()];
    }

    /** Call it when the cloud has granted access. */
    void restart() {
        if (!running) {
            beatNanos = context.nowNanos();
        }
        running = true;
        missed = 0;
    }

    /** Sends a heartbeat when one is due. Returns true once, when too many have gone unanswered. */
    boolean sendAndCheckLost(boolean online) {
        long sinceBeat = context.nowNanos() - beatNanos;
        if (!running || sinceBeat < periodNanos) {
            return false;
        }
        if (missed == unanswered.length) {
            if (publisher.waitedNanos(beatNanos) >= periodNanos) {
                running = false;
                return true;
            }
            forget(1);
        }
        // Heartbeats fall due at fixed times. Those missed during a pause are skipped.
        beatNanos += sinceBeat - sinceBeat % periodNanos;
        int number = online ? publisher.nextNumber() : MessageNumbers.NONE;
        unanswered[missed++] = number;
        if (online
                && publisher.send(publisher.head(MessageIds.HEARTBEAT, number).heartbeat(information))) {
            context.increment(LinkCounter.HEARTBEATS_SENT);
        }
        return false;
    }

    boolean answered(long number) {
        for (int i = 0; i < missed; i++) {
            if (unanswered[i] == number && number != MessageNumbers.NONE) {
                forget(i + 1);
                context.increment(LinkCounter.HEARTBEATS_ANSWERED);
                return true;
            }
        }
        return false;
    }

    private void forget(int oldest) {
        missed -= oldest;
        System.arraycopy(unanswered, oldest, unanswered, 0, missed);
    }
}
