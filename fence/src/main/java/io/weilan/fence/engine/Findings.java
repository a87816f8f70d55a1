package io.weilan.fence.engine;

/** The earliest conflicts, one for each fence, in order of time. When it is full, only earlier ones are looked for. */
public final class Findings {
    /** In place of a fence's number: leaving the allowed area. */
    public static final int KEEP_IN = -1;

    private final int[] fences;
    private final double[] seconds;
    private int size;
    private double limitSeconds;

    public Findings(int capacity) {
        fences = new int[capacity];
        seconds = new double[capacity];
    }

    public void clear(double horizonSeconds) {
        size = 0;
        limitSeconds = horizonSeconds;
    }

    public int size() {
        return size;
    }

    public boolean isFull() {
        return size == fences.length;
    }

    public int fence(int index) {
        return fences[index];
    }

    public double seconds(int index) {
        return seconds[index];
    }

    /** The latest time still of interest. */
    public double limitSeconds() {
        return limitSeconds;
    }

    /** The index of the first conflict that is not present at the start; {@link #size} if there is none. */
    public int firstAhead() {
        int index = 0;
        while (index < size && seconds[index] == 0) {
            index++;
        }
        return index;
    }

    public boolean holds(int fence) {
        return indexOf(fence) >= 0;
    }

    /** Negative if the fence is not among them. */
    public int indexOf(int fence) {
        int index = size - 1;
        while (index >= 0 && fences[index] != fence) {
            index--;
        }
        return index;
    }

    /** The latest time still of interest for one fence; negative when it is in conflict now. */
    double limitSecondsFor(int fence) {
        for (int i = 0; i < size; i++) {
            if (fences[i] == fence) {
                return seconds[i] == 0 ? -1 : seconds[i];
            }
        }
        return limitSeconds;
    }

    /** The list is full of present conflicts, so no further search can change it. */
    boolean isSettled() {
        return limitSeconds == 0 && isFull();
    }

    void add(int fence, double atSeconds) {
        int slot = 0;
        while (slot < size && fences[slot] != fence) {
            slot++;
        }
        if (slot == fences.length) {
            slot--;
        }
        if (atSeconds > limitSeconds || (slot < size && atSeconds >= seconds[slot])) {
            return;
        }
        size = Math.max(size, slot + 1);
        for (; slot > 0 && seconds[slot - 1] > atSeconds; slot--) {
            fences[slot] = fences[slot - 1];
            seconds[slot] = seconds[slot - 1];
        }
        fences[slot] = fence;
        seconds[slot] = atSeconds;
        if (isFull()) {
            limitSeconds = seconds[size - 1];
        }
    }

    /** Whether a fence is known to be in conflict now, so that its search can end. */
    boolean isBreached(int fence) {
        return limitSecondsFor(fence) < 0;
    }
}
