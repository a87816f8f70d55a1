package io.weilan.link.journal;

/** A record that the {@link Outbox} holds. It is reused once settled, and belongs to the link's thread. */
public final class OutboxEntry {
    final int slot;
    final byte[] payload;
    int length;
    long seq = Journal.NO_SEQ;
    boolean live;

    /** Handed out, with no word of it since. */
    boolean out;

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

    /** Whether it is on its first way out, fresh from the aircraft. */
    public boolean live() {
        return live;
    }
}
