package io.weilan.codec.mht2011.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import io.weilan.codec.mht2011.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Reads only the head and the code of a message from the cloud, through one long-lived Jackson parser. That is enough
 * for a routine reply.
 *
 * <p>It belongs to one thread. It allocates only for a name it has not met before and after a malformed message.
 */
public final class HeadScanner {
    /** The deepest nesting that is read. */
    static final int MAX_DEPTH = 32;

    /** Stands for a field that is missing, or is not a whole number of at most 18 digits, bare or in quotes. */
    private static final long NOT_WHOLE = Long.MIN_VALUE;

    private static final int MAX_DIGITS = 18;
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    private JsonParser parser = newParser();
    private long messageId;
    private long messageNumber;
    private int code;
    private int bodyCode;

    /** Whether the first {@code length} bytes are one object of strict JSON with a message id. */
    public boolean scan(byte[] json, int length) {
        messageId = NOT_WHOLE;
        messageNumber = NOT_WHOLE;
        code = Reply.NO_CODE;
        bodyCode = Reply.NO_CODE;
        int end = length;
        while (end > 0 && json[end - 1] >= 0 && json[end - 1] <= ' ') {
            end--;
        }
        if (end == 0 || json[end - 1] != '}') {
            return false;
        }
        boolean wellFormed;
        try {
            ByteArrayFeeder feeder = (ByteArrayFeeder) parser.getNonBlockingInputFeeder();
            feeder.feedInput(json, 0, end);
            wellFormed = walk() && feeder.needMoreInput();
        } catch (IOException malformed) {
            wellFormed = false;
        }
        if (!wellFormed) {
            parser = newParser();
        }
        return wellFormed && messageId != NOT_WHOLE;
    }

    /** 0 if there is none that fits the type of table B.2. */
    public int messageId() {
        return messageId == (int) messageId ? (int) messageId : 0;
    }

    public long messageNumber() {
        return messageNumber;
    }

    /** From beside the head, or else from the body. */
    public int code() {
        return code != Reply.NO_CODE ? code : bodyCode;
    }

    private boolean walk() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            return false;
        }
        String outerName = "";
        for (int depth = 1; depth > 0; ) {
            JsonToken token = parser.nextToken();
            if (token == null || token == JsonToken.NOT_AVAILABLE) {
                return false;
            } else if (token.isStructStart()) {
                depth++;
            } else if (token.isStructEnd()) {
                depth--;
            } else if (token == JsonToken.FIELD_NAME) {
                outerName = depth == 1 ? parser.currentName() : outerName;
            } else if (depth <= 2
                    && token != JsonToken.VALUE_NULL
                    && parser.getParsingContext().inObject()) {
                take(depth == 1 ? "" : outerName, parser.currentName(), wholeValue(token));
            }
        }
        return true;
    }

    /** Takes a value of the message itself, for which {@code parent} is empty, or of an object one level below it. */
    private void take(String parent, String name, long value) {
        boolean inHead = parent.equals("head") || parent.equals("header");
        if (name.equals("code") && parent.isEmpty()) {
            code = Downlink.replyCode(value);
        } else if (name.equals("code") && (parent.equals("data") || parent.equals("payload"))) {
            bodyCode = Downlink.replyCode(value);
        } else if (name.equals("msg_id") && inHead) {
            messageId = value;
        } else if (name.equals("msg_no") && inHead) {
            messageNumber = value;
        }
    }

    private long wholeValue(JsonToken token) throws IOException {
        if (token != JsonToken.VALUE_NUMBER_INT && token != JsonToken.VALUE_STRING) {
            return NOT_WHOLE;
        }
        int length = parser.getTextLength();
        if (length == 0 || length > MAX_DIGITS) {
            return NOT_WHOLE;
        }
        char[] text = parser.getTextCharacters();
        int start = parser.getTextOffset();
        boolean negative = length > 1 && text[start] == '-';
        long value = 0;
        for (int i = negative ? start + 1 : start; i < start + length; i++) {
            if (text[i] < '0' || text[i] > '9') {
                return NOT_WHOLE;
            }
            value = value * 10 + (text[i] - '0');
        }
        return negative ? -value : value;
    }

    private static JsonParser newParser() {
        try {
            return FACTORY.createNonBlockingByteArrayParser();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
