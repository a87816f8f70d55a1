package io.weilan.link.journal;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Says what to send next: live records first, then retries and the backlog, oldest first and under the rate limit. A
 * record stays held from {@link #poll} until it is delivered, set aside or put off.
 *
 * <p>For the link's thread. It does no I/O and allocates nothing.
 */
public final class Outbox {
    /** A record that has waited for between one and two of these periods is no longer live, and joins the backlog. */
    private static final long LIVE_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** After this many timeouts in a row while others were delivered, the cloud is assumed to ignore a record. */
    private static final int TIMES_IGNORED = 16;

    private static final long BURST_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final RecordRing ring;
    private final Ledger ledger;
    private final BackfillQueue stored;
    private final Runnable wakeJournal;
    private final int maxRefusals;
    private final long retryNanos;
    private final long backfillGapNanos;
    private final int keptForLive;
    private final OutboxEntry[] entries;
    private final OutboxEntry[] free;
    private int freeCount;
    private int awaitingRetry;
    private boolean up;
    private boolean timersSet;
    private long liveSeq;
    private long backlogSeq;
    private long markedSeq;
    private long markedNanos;
    private long backfillDueNanos;
    private long deliveries;
    private long retriesDelivered;

    Outbox(JournalSettings settings, RecordRing ring, Ledger ledger, BackfillQueue stored, Runnable wakeJournal) {
        this.ring = ring;
        this.ledger = ledger;
        this.stored = stored;
        this.wakeJournal = wakeJournal;
        maxRefusals = settings.maxRefusals;
        retryNanos = settings.retryDelay.toNanos();
        backfillGapNanos = TimeUnit.SECONDS.toNanos(1) / settings.backfillPerSecond;
        keptForLive = (settings.heldEntries + 2) / 4;
        entries = new OutboxEntry[settings.heldEntries];
        free = new OutboxEntry[entries.length];
        for (int slot = entries.length - 1; slot >= 0; slot--) {
            entries[slot] = new OutboxEntry(slot, settings.maxPayloadBytes);
            free[freeCount++] = entries[slot];
        }
    }

    /** How many records can be held at once. Each has a slot below this number. */
    public int capacity() {
        return entries.length;
    }

    /** Records from now on are live; the earlier ones are the backlog. */
    public void linkUp() {
        if (!up) {
            up = true;
            timersSet = false;
            liveSeq = ring.endSeq();
            markedSeq = liveSeq;
        }
    }

    /** Whatever was under way is sent again once the link is back. */
    public void linkDown() {
        up = false;
        for (OutboxEntry entry : entries) {
            if (entry.seq != Journal.NO_SEQ) {
                takeBack(entry);
                entry.delayed = false;
            }
        }
    }

    /** The record to send now, if there is one. */
    public @Nullable OutboxEntry poll(long nowNanos) {
        if (!up) {
            return null;
        }
        advanceTimers(nowNanos);
        OutboxEntry entry = nextLive();
        if (entry == null && nowNanos - backfillDueNanos >= 0) {
            entry = nextRetry(nowNanos);
            entry = entry == null ? nextOfBacklog() : entry;
            backfillDueNanos += entry == null ? 0 : backfillGapNanos;
        }
        return entry;
    }

    /** The entry of a record that was polled and is not settled. */
    public @Nullable OutboxEntry held(long seq) {
        for (int i = 0; i < entries.length && seq != Journal.NO_SEQ; i++) {
            if (entries[i].seq == seq) {
                return entries[i];
            }
        }
        return null;
    }

    public void delivered(OutboxEntry entry) {
        if (entry.seq != Journal.NO_SEQ) {
            deliveries++;
            retriesDelivered += entry.timedOut ? 1 : 0;
            ledger.delivered(entry.seq);
            release(entry);
        }
    }

    /** The record is tried again after a delay, or set aside if this has happened too often. */
    public void refused(OutboxEntry entry, long nowNanos) {
        if (entry.seq == Journal.NO_SEQ) {
            return;
        }
        if (++entry.refusals >= maxRefusals) {
            ledger.setAside(entry.seq);
            release(entry);
        } else {
            delay(entry, nowNanos);
        }
    }

    /**
     * The record is tried again after a delay. A timeout never drops a record. But records that the cloud always
     * ignores would fill the outbox, so when room is short they are put off: they wait on disk until the next start.
     */
    public void timedOut(OutboxEntry entry, long nowNanos) {
        if (entry.seq == Journal.NO_SEQ) {
            return;
        }
        if (retriesDelivered > entry.retriesDeliveredAtLastTimeout) {
            entry.timesIgnored = 0; // retries get through, so the path is only lossy
        } else if (deliveries > entry.deliveriesAtLastTimeout) {
            entry.timesIgnored++;
        }
        entry.timedOut = true;
        entry.deliveriesAtLastTimeout = deliveries;
        entry.retriesDeliveredAtLastTimeout = retriesDelivered;
        if (entry.timesIgnored >= TIMES_IGNORED && awaitingRetry >= entries.length / 2) {
            ledger.putOff();
            release(entry);
        } else {
            delay(entry, nowNanos);
        }
    }

    private void advanceTimers(long nowNanos) {
        if (!timersSet) {
            timersSet = true;
            markedNanos = nowNanos;
            backfillDueNanos = nowNanos;
        }
        if (nowNanos - backfillDueNanos > BURST_NANOS) {
            backfillDueNanos = nowNanos - BURST_NANOS;
        }
        if (nowNanos - markedNanos >= LIVE_NANOS) {
            liveSeq = Math.max(liveSeq, markedSeq);
            markedSeq = ring.endSeq();
            markedNanos = nowNanos;
            ledger.catchUp(); // keeps the counters true while the journal's thread is stuck in the disk
        }
    }

    private @Nullable OutboxEntry nextLive() {
        if (freeCount == 0) {
            return null;
        }
        liveSeq = Math.max(liveSeq, ring.oldestSeq());
        int length = ring.copy(liveSeq, free[freeCount - 1].payload, 0);
        return length < 0 ? null : hold(liveSeq++, length, true);
    }

    private @Nullable OutboxEntry nextRetry(long nowNanos) {
        OutboxEntry oldest = null;
        for (int i = 0; i < entries.length && awaitingRetry > 0; i++) {
            OutboxEntry entry = entries[i];
            boolean due = entry.seq != Journal.NO_SEQ
                    && !entry.inFlight
                    && (!entry.delayed || nowNanos - entry.failedNanos >= retryNanos);
            if (due && (oldest == null || entry.seq < oldest.seq)) {
                oldest = entry;
            }
        }
        if (oldest != null) {
            oldest.inFlight = true;
            awaitingRetry--;
        }
        return oldest;
    }

    private @Nullable OutboxEntry nextOfBacklog() {
        while (freeCount > keptForLive && backlogSeq < liveSeq) {
            long passedSeq = stored.passedSeq;
            long seq = Math.min(liveSeq, ledger.nextWaiting(backlogSeq));
            backlogSeq = seq;
            stored.wantedSeq = seq;
            long queuedSeq = stored.skipTo(seq);
            if (seq == liveSeq) {
                break;
            }
            if (held(seq) != null) {
                backlogSeq++;
                continue;
            }
            byte[] payload = free[freeCount - 1].payload;
            int length = queuedSeq == seq ? stored.take(payload) : ring.copy(seq, payload, 0);
            if (length >= 0) {
                if (stored.isJustHalfFull()) {
                    wakeJournal.run();
                }
                return hold(backlogSeq++, length, false);
            }
            if (passedSeq <= seq) {
                break; // it is still to be read
            }
            backlogSeq = Math.min(liveSeq, Math.min(passedSeq, queuedSeq));
        }
        return null;
    }

    private OutboxEntry hold(long seq, int length, boolean live) {
        OutboxEntry entry = free[--freeCount];
        entry.seq = seq;
        entry.length = length;
        entry.live = live;
        entry.inFlight = true;
        entry.refusals = 0;
        entry.timedOut = false;
        entry.timesIgnored = 0;
        entry.deliveriesAtLastTimeout = deliveries;
        entry.retriesDeliveredAtLastTimeout = retriesDelivered;
        return entry;
    }

    private void delay(OutboxEntry entry, long nowNanos) {
        takeBack(entry);
        entry.delayed = true;
        entry.failedNanos = nowNanos;
    }

    private void takeBack(OutboxEntry entry) {
        awaitingRetry += entry.inFlight ? 1 : 0;
        entry.inFlight = false;
        entry.live = false;
    }

    private void release(OutboxEntry entry) {
        awaitingRetry -= entry.inFlight ? 0 : 1;
        entry.seq = Journal.NO_SEQ;
        free[freeCount++] = entry;
    }
}
