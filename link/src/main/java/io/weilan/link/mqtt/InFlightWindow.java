package io.weilan.link.mqtt;

import java.util.Arrays;

/** The QoS 1 messages that await their PUBACK. The low bits of a packet id are its slot, so no open id is reused. */
final class InFlightWindow {
    private static final int FREE = 0;

    private final int capacity;
    private final int mask;
    private final int[] ids;
    private final long[] tokens;
    private final long[] sentNanos;
    private int size;
    private int lastId;

    InFlightWindow(int capacity) {
        int slots = Integer.highestOneBit(capacity) * 4;
        this.capacity = capacity;
        this.mask = slots - 1;
        this.ids = new int[slots];
        this.tokens = new long[slots];
        this.sentNanos = new long[slots];
    }

    int size() {
        return size;
    }

    int free() {
        return capacity - size;
    }

    /** Returns the packet id. There must be room. */
    int open(long token, long nowNanos) {
        do {
            lastId = lastId == Packets.MAX_ID ? 1 : lastId + 1;
        } while (ids[lastId & mask] != FREE);
        int slot = lastId & mask;
        ids[slot] = lastId;
        tokens[slot] = token;
        sentNanos[slot] = nowNanos;
        size++;
        return lastId;
    }

    boolean isOpen(int id) {
        return id != FREE && ids[id & mask] == id;
    }

    /** Returns the token of an open id. */
    long close(int id) {
        ids[id & mask] = FREE;
        size--;
        return tokens[id & mask];
    }

    void clear() {
        Arrays.fill(ids, FREE);
        size = 0;
    }

    long longestWaitNanos(long nowNanos) {
        long longest = 0;
        for (int slot = 0; slot <= mask && size > 0; slot++) {
            if (ids[slot] != FREE) {
                longest = Math.max(longest, nowNanos - sentNanos[slot]);
            }
        }
        return longest;
    }
}
