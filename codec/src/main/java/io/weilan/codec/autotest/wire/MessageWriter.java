package io.weilan.codec.autotest.wire;

import io.weilan.codec.autotest.AlarmLevel;
import io.weilan.codec.internal.jsonstream.JsonWriter;
import io.weilan.core.AircraftState;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;

/**
 * Writes the head of table B.7 and the messages that are not periodic, each in the form in which it is stored:
 *
 * <pre>version (1 byte, 1) | {@link Message#code} (1 byte) | JSON</pre>
 *
 * <p>It belongs to one thread, and allocates only to shorten a text.
 */
public final class MessageWriter {
    public static final int VERSION = 1;
    public static final int JSON_OFFSET = 2;
    public static final int MAX_BYTES = 4096;

    /** A multiple of 3, so that the pieces' base64 may be joined before or after decoding. */
    public static final int PIECE_BYTES = 2100;

    static final String ACCEPTED = "ACK_RESULT_ACCEPTED";

    private static final int MAX_NAME_CHARS = 64;
    private static final int MAX_WORDS_CHARS = 400;

    /** Takes each message; the array is reused. */
    public interface Sink {
        void accept(byte[] stored, int length);
    }

    final JsonWriter json = new JsonWriter();
    private final String deviceId;
    private final byte[] stored = new byte[MAX_BYTES];
    private final byte[] piece = new byte[PIECE_BYTES];
    private final byte[] base64 = new byte[PIECE_BYTES / 3 * 4];
    private String orderNo = "";
    private long utcMillis;

    public MessageWriter(String deviceId) {
        this.deviceId = deviceId;
    }

    /** For the messages that follow. An empty order and {@link AircraftState#NO_TIME} are left out. */
    public MessageWriter head(String newOrderNo, long newUtcMillis) {
        orderNo = newOrderNo;
        utcMillis = newUtcMillis;
        return this;
    }

    /** Tables B.4, B.6 and B.26. */
    public void reply(Message message, long uid, boolean accepted, String reason, Sink sink) {
        begin(message, uid);
        if (message != Message.TAKE_OFF_REPLY) {
            json.object("ack_head");
        }
        json.text("ack_type", accepted ? ACCEPTED : "ACK_RESULT_FAILED")
                .textIfKnown("msg", cut(reason, MAX_WORDS_CHARS));
        finish(sink);
    }

    /** B.6.1. */
    public void flightOver(Sink sink) {
        begin(Message.FLIGHT_OVER);
        finish(sink);
    }

    /** Table B.11. */
    public void alarm(String id, String name, AlarmLevel level, String tips, Sink sink) {
        String word = switch (level) {
            case NONE -> "ALARM_LEVEL_NONE";
            case INFO -> "ALARM_LEVEL_INFO";
            case WARNING -> "ALARM_LEVEL_WARN";
            case EMERGENCY -> "ALARM_LEVEL_EMER";
        };
        begin(Message.ALARM)
                .text("uav_alarm_ID", cut(id, MAX_NAME_CHARS))
                .textIfKnown("alarm_zh", cut(name, MAX_NAME_CHARS))
                .text("level", word)
                .textIfKnown("tips", cut(tips, MAX_WORDS_CHARS));
        finish(sink);
    }

    public static int pieces(int imageBytes) {
        return (imageBytes + PIECE_BYTES - 1) / PIECE_BYTES;
    }

    /** Tables B.21 and B.22: one piece, counted from 0, of the first {@code length} bytes. */
    public void imagePiece(Message message, int imageId, byte[] image, int length, int index, Sink sink) {
        int bytes = Math.min(PIECE_BYTES, length - index * PIECE_BYTES);
        System.arraycopy(image, index * PIECE_BYTES, piece, 0, bytes);
        // The JDK encodes only whole arrays without allocating, so a short piece is filled up and padded here.
        Arrays.fill(piece, bytes, PIECE_BYTES, (byte) 0);
        Base64.getEncoder().encode(piece, base64);
        int end = (bytes + 2) / 3 * 4;
        Arrays.fill(base64, (4 * bytes + 2) / 3, end, (byte) '=');
        begin(message)
                .whole("img_id", imageId)
                .whole("img_piece_num", pieces(length))
                .whole("img_piece_id", index)
                .text("img_piece_data", base64, end);
        finish(sink);
    }

    JsonWriter begin(Message message) {
        return begin(message, CloudMessage.NO_UID);
    }

    private JsonWriter begin(Message message, long uid) {
        stored[0] = VERSION;
        stored[1] = (byte) message.code();
        json.begin().object("head").text("dev_id", deviceId);
        if (utcMillis > AircraftState.NO_TIME) {
            json.whole("time_stamp", utcMillis);
        }
        if (uid != CloudMessage.NO_UID) {
            json.whole("msg_uid", uid);
        }
        return json.textIfKnown("order_no", orderNo).end();
    }

    void finish(Sink sink) {
        ByteBuffer text = json.finish();
        text.get(stored, JSON_OFFSET, text.limit());
        sink.accept(stored, JSON_OFFSET + text.limit());
    }

    private static String cut(String text, int chars) {
        if (text.length() <= chars) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(chars - 2)) ? chars - 2 : chars - 1) + "…";
    }
}
