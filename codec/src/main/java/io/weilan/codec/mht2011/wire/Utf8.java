package io.weilan.codec.mht2011.wire;

/** Encodes text without allocating, which the JDK's encoders cannot do from a string. */
final class Utf8 {
    private Utf8() {}

    /** Writes as many whole characters as fit before {@code limit}, and returns where they end. */
    static int put(String text, byte[] target, int offset, int limit) {
        int at = offset;
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
                point = '?';
            }
            int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            if (at + following >= limit) {
                break;
            }
            int lead = following == 0 ? 0 : 0xFF80 >> following;
            target[at++] = (byte) (lead | (point >> (6 * following)));
            for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
                target[at++] = (byte) (0x80 | ((point >> shift) & 0x3F));
            }
        }
        return at;
    }
}
