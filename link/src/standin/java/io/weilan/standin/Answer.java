package io.weilan.standin;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** What the stand-in cloud says to a request. The codes are those of MH/T 2011 tables A.5 and A.8. */
public record Answer(int code, String text, @Nullable JsonNode data) {
    public static final Answer SUCCESS = new Answer(10001, "success", null);
    /** No reply is sent. */
    public static final Answer SILENCE = new Answer(0, "", null);

    public static Answer of(int code, String text) {
        return new Answer(code, text, null);
    }

    public static Answer success(JsonNode data) {
        return new Answer(SUCCESS.code, SUCCESS.text, data);
    }
}
