package io.weilan.codec.internal.jsonstream;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Reads the whole numbers of one JSON object after another, through one long-lived Jackson parser.
 *
 * <p>It belongs to one thread. It allocates only for a name it has not met before and after a malformed message.
 */
public final class JsonScanner {
    /** The deepest nesting that is read. */
    public static final int MAX_DEPTH = 32;

    /** What a visitor is given for a value that is not a whole number of at most 18 digits, bare or in quotes. */
    public static final long NOT_WHOLE = Long.MIN_VALUE;

    private static final int MAX_DIGITS = 18;
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    /** Receives each text, number and boolean in the message itself and in the objects one level below it. */
    public interface Visitor {
        /** {@code parent} is empty for a member of the message itself. */
        void member(String parent, String name, long value);
    }

    private JsonParser parser = newParser();

    /** Whether the first {@code length} bytes are one well-formed object. If not, the visitor may have seen a part. */
    public boolean scan(byte[] json, int length, Visitor visitor) {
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
            wellFormed = walk(visitor) && feeder.needMoreInput();
        } catch (IOException malformed) {
            wellFormed = false;
        }
        if (!wellFormed) {
            parser = newParser();
        }
        return wellFormed;
    }

    private boolean walk(Visitor visitor) throws IOException {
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
                visitor.member(depth == 1 ? "" : outerName, parser.currentName(), wholeValue(token));
            }
        }
        return true;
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
