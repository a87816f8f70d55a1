package io.weilan.codec.autotest.wire;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;

/**
 * A message from the test cloud. A text that is missing from its head is empty.
 *
 * @param uid {@link #NO_UID} when there is none that is a whole number
 * @param utcMillis {@link AircraftState#NO_TIME} when there is none
 */
public record CloudMessage(String deviceId, String orderNo, long uid, long utcMillis, Json body) {
    public static final long NO_UID = Long.MIN_VALUE;
    public static final int MAX_ID_CHARS = 64;

    /** A smaller time stamp is in seconds: as milliseconds it would lie before 1974. */
    private static final long FIRST_STAMP_IN_MILLIS = 100_000_000_000L;

    public static CloudMessage read(byte[] bytes) {
        Json body = Json.parse(bytes);
        if (!body.isObject()) {
            throw new BadInputException("it is not a JSON object");
        }
        Json head = body.get("head");
        Json uid = head.get("msg_uid");
        return new CloudMessage(
                head.get("dev_id").text(),
                head.get("order_no").parseText(CloudMessage::requireOrderNo),
                uid.text().matches("-?\\d{1,18}") ? uid.whole() : NO_UID,
                utcMillis(head),
                body);
    }

    /** Refuses an order number that would not fit in a message head or in the form of an upload. */
    public static String requireOrderNo(String orderNo) {
        if (orderNo.length() > MAX_ID_CHARS || orderNo.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException(Texts.quote(orderNo) + " is over " + MAX_ID_CHARS
                    + " characters long or holds a control character");
        }
        return orderNo;
    }

    static long utcMillis(Json head) {
        Json stamp = head.get("time_stamp");
        double time = stamp.isBlank() ? 0 : Math.max(0, stamp.number());
        if (time >= 1000.0 * FIRST_STAMP_IN_MILLIS) {
            throw stamp.refuse("is neither seconds nor milliseconds");
        }
        return Math.round(time < FIRST_STAMP_IN_MILLIS ? time * 1000 : time);
    }

    /** For the cloud's replies, tables B.4 and B.23. */
    public boolean isAccepted() {
        return acknowledgement("ack_type").equals(MessageWriter.ACCEPTED);
    }

    public String reason() {
        return acknowledgement("msg");
    }

    private String acknowledgement(String name) {
        return body.get(name).or(body.get("ack_head").get(name)).text();
    }
}
