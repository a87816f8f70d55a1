package io.weilan.codec.mavlink.wire;

import java.nio.ByteBuffer;

/** An ASCII field of fixed size. It ends at a zero byte, unless the text fills it. */
final class FixedText {
    private FixedText() {}

    static void put(ByteBuffer payload, int offset, int size, String text) {
        for (int i = 0; i < size; i++) {
            payload.put(offset + i, i < text.length() ? (byte) text.charAt(i) : 0);
        }
    }

    static boolean matches(ByteBuffer payload, int offset, int size, String text) {
        if (text.length() > size) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (payload.get(offset + i) != text.charAt(i)) {
                return false;
            }
        }
        return text.length() == size || payload.get(offset + text.length()) == 0;
    }
}
