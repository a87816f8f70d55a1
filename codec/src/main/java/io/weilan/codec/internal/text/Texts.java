package io.weilan.codec.internal.text;

import java.util.Locale;

/** Normalises short texts, which input methods and word processors write in many ways. */
public final class Texts {
    private static final int FULL_WIDTH_SHIFT = '！' - '!';
    private static final int QUOTED_LENGTH = 60;

    private Texts() {}

    /** The ASCII form of a full-width character, a dash or a special space. Other characters do not change. */
    public static char narrow(char c) {
        if (c >= '！' && c <= '～') {
            return (char) (c - FULL_WIDTH_SHIFT);
        }
        return switch (c) {
            case 0xA0, 0x2007, 0x2009, 0x200B, 0x202F, 0x3000, 0xFEFF -> ' ';
            case '−', '–', '‐', '‑' -> '-';
            case '。' -> '.';
            default -> c;
        };
    }

    /** The text in ASCII forms, and trimmed. Use it for numbers, times and keywords, but not for names. */
    public static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = narrow(chars[i]);
        }
        return new String(chars).strip();
    }

    /** Only the letters and digits, in lower case: {@code No-Fly} and {@code NO_FLY} are both {@code nofly}. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        plain(text)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Replaces control characters by spaces, so that the text cannot control a terminal or fake a log line. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return safe.toString();
    }

    /** The name of a constant as words: {@code NOT_FLOWN} is {@code not flown}. */
    public static String words(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** For a message: in quotes, printable and short. */
    public static String quote(String text) {
        return '"' + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + '"';
    }
}
