package io.weilan.fence.index;

import java.util.Arrays;

/** A growing list of ints, for building the index without boxing. */
final class Ints {
    int[] values = new int[64];
    int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + (size >> 1));
        }
        values[size++] = value;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
