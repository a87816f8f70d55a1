package io.weilan.link.journal;

/** A record that the {@link Outbox} holds. The object is reused for later records, and belongs to the link's thread. */
public final class OutboxEntry {
    final int slot;
    final byte[] payload;
    int length;
    long seq = Journal.NO_SEQ;
    boolean live;

    /** It has been sent, and there is no reply or timeout yet. */
    boolean inFlight;

    /** Whether its retry waits for the delay to pass from {@link #failedNanos}. */
    boolean delayed;

    long failedNanos;
    int refusals;
    boolean timedOut;
    int timesIgnored;
    long deliveriesAtLastTimeout;
    long retriesDeliveredAtLastTimeout;

    OutboxEntry(int slot, int maxPayloadBytes) {
        this.slot = slot;
        payload = new byte[maxPayloadBytes];
    }

    /** From 0 to one less than the number of held entries; it stays the same while the record is held. */
    public int slot() {
        return slot;
    }

    public long seq() {
        return seq;
    }

    /** Holds the record from index 0. */
    public byte[] payload() {
        return payload;
    }

    public int length() {
        return length;
    }

    /** Whether it is a new record that is being sent for the first time. */
    public boolean live() {
        return live;
    }
}
