package io.weilan.codec.mht2011.wire;

import io.weilan.codec.internal.jsonstream.JsonScanner;
import io.weilan.codec.mht2011.Reply;

/**
 * Reads only the head and the code of a message from the cloud. That is enough for a routine reply.
 *
 * <p>It belongs to one thread, and allocates as little as {@link JsonScanner}.
 */
public final class HeadScanner implements JsonScanner.Visitor {
    /** The value of a field that the message lacks. */
    public static final long ABSENT = JsonScanner.NOT_WHOLE;

    private long messageId = ABSENT;
    private long messageNumber = ABSENT;
    private long utcMillis = ABSENT;
    private int code;
    private int bodyCode;

    /** Whether the bytes are strict JSON with a message id. */
    public boolean scan(JsonScanner scanner, byte[] json, int length) {
        messageId = ABSENT;
        messageNumber = ABSENT;
        utcMillis = ABSENT;
        code = Reply.NO_CODE;
        bodyCode = Reply.NO_CODE;
        return scanner.scan(json, length, this) && messageId != ABSENT;
    }

    @Override
    public void member(String parent, String name, long value) {
        if (name.equals("code")) {
            int read = value > 0 && value <= Integer.MAX_VALUE ? (int) value : Reply.UNREADABLE_CODE;
            if (parent.isEmpty()) {
                code = read;
            } else if (parent.equals("data") || parent.equals("payload")) {
                bodyCode = read;
            }
        } else if (parent.equals("head") || parent.equals("header")) {
            if (name.equals("msg_id")) {
                messageId = value;
            } else if (name.equals("msg_no")) {
                messageNumber = value;
            } else if (name.equals("timestamp")) {
                utcMillis = value;
            }
        }
    }

    /** 0 if there is none that fits the type of table B.2. */
    public int messageId() {
        return messageId == (int) messageId ? (int) messageId : 0;
    }

    public long messageNumber() {
        return messageNumber;
    }

    public long utcMillis() {
        return utcMillis;
    }

    /** From beside the head, or else from the body. */
    public int code() {
        return code != Reply.NO_CODE ? code : bodyCode;
    }
}
