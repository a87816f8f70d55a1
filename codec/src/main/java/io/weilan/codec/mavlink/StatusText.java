package io.weilan.codec.mavlink;

/**
 * STATUSTEXT: a line for the pilot's screen, built in place. What passes 50 characters is cut off, and a character
 * outside printable ASCII becomes a question mark.
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class StatusText extends MavlinkMessage {
    private static final int TEXT_OFFSET = 1;
    private static final int MAX_CHARACTERS = 50;

    private int characters;

    public StatusText() {
        super(MessageType.STATUSTEXT);
    }

    /** Starts an empty line with a MAV_SEVERITY, from 0 (emergency) to 7 (debug). */
    public StatusText begin(int severity) {
        payload.put(0, (byte) severity);
        while (characters > 0) {
            payload.put(TEXT_OFFSET + --characters, (byte) 0);
        }
        return this;
    }

    public StatusText append(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
        return this;
    }

    /** Appends a count; a negative one reads as 0. */
    public StatusText append(int count) {
        if (count >= 10) {
            append(count / 10);
        }
        put('0' + Math.max(count, 0) % 10);
        return this;
    }

    StatusText wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    boolean contains(String words) {
        for (int start = 0; start + words.length() <= MAX_CHARACTERS; start++) {
            int same = 0;
            while (same < words.length() && payload.get(TEXT_OFFSET + start + same) == words.charAt(same)) {
                same++;
            }
            if (same == words.length()) {
                return true;
            }
        }
        return false;
    }

    private void put(int character) {
        if (characters < MAX_CHARACTERS) {
            payload.put(TEXT_OFFSET + characters++, (byte) (character >= ' ' && character <= '~' ? character : '?'));
        }
    }
}
