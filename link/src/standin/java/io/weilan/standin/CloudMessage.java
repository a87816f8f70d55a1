package io.weilan.standin;

import com.fasterxml.jackson.databind.JsonNode;

/** A message from an aircraft, as a general JSON parser reads it. */
public record CloudMessage(JsonNode json) {
    public static final int ACCESS_CHECK = 50001;
    public static final int HEARTBEAT = 50002;
    public static final int FENCE_UPDATE = 50003;
    public static final int ZONE_ALARM = 50004;
    public static final int NOTICE = 50005;
    public static final int FLIGHT_RECORD = 50006;
    public static final int POWER_ON = 50007;
    public static final int CONTROL = 50008;
    public static final int PROGRESS = 50009;
    public static final int AREA_CONTROL = 50010;
    public static final int LAUNCH = 50011;
    public static final int REPLY_OFFSET = 10_000;

    public int id() {
        return json.at("/head/msg_id").asInt();
    }

    public long number() {
        return json.at("/head/msg_no").asLong();
    }

    public JsonNode data() {
        return json.path("data");
    }

    public String regno() {
        return data().path("regno").asText();
    }

    /** -1 for a message that is not journalled. */
    public long seq() {
        return data().path("seq").asLong(-1);
    }

    public boolean isReply() {
        return id() > ACCESS_CHECK + REPLY_OFFSET;
    }

    /** A reply's code (MH/T 2011 table A.5). */
    public int code() {
        return json.path("code").asInt();
    }

    /** A reply's text. */
    public String text() {
        return json.path("message").asText();
    }
}
