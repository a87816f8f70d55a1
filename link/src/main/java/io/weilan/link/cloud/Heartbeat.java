package io.weilan.link.cloud;

import io.weilan.codec.mht2011.wire.MessageIds;

/** MH/T 2011 §6.3.3. A beat that cannot be sent goes unanswered like any other. */
final class Heartbeat {
    private final Uplink uplink;
    private final LinkContext context;
    private final long periodNanos;
    private final String information;

    /** The numbers of the beats since the last one that was answered, oldest first. */
    private final int[] unanswered;

    private int missed;
    private boolean running;
    private long beatNanos;

    Heartbeat(CloudSettings.Heartbeats settings, Uplink uplink, LinkContext context) {
        this.uplink = uplink;
        this.context = context;
        this.periodNanos = settings.period().toNanos();
        this.information = settings.information();
        this.unanswered = new int[settings.missesUntilLost()];
    }

    /** The cloud has granted access. */
    void restart() {
        if (!running) {
            beatNanos = context.nowNanos();
        }
        running = true;
        missed = 0;
    }

    /** Beats when it is time. Returns true, once, when the last allowed beat has had its period and no answer. */
    boolean beatOrGiveUp(boolean online) {
        long sinceBeat = context.nowNanos() - beatNanos;
        if (!running || sinceBeat < periodNanos) {
            return false;
        }
        if (missed == unanswered.length) {
            if (uplink.waitedNanos(beatNanos) >= periodNanos) {
                running = false;
                return true;
            }
            forget(1);
        }
        // Keeps the phase, and sends no burst after a pause.
        beatNanos += sinceBeat - sinceBeat % periodNanos;
        int number = online ? uplink.nextNumber() : MessageNumbers.NONE;
        unanswered[missed++] = number;
        if (online && uplink.send(uplink.head(MessageIds.HEARTBEAT, number).heartbeat(information))) {
            context.increment(CloudCounter.HEARTBEATS_SENT);
        }
        return false;
    }

    boolean answered(long number) {
        for (int i = 0; i < missed; i++) {
            if (unanswered[i] == number && number != MessageNumbers.NONE) {
                forget(i + 1);
                context.increment(CloudCounter.HEARTBEATS_ANSWERED);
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
