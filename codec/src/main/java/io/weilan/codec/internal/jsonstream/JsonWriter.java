package io.weilan.codec.internal.jsonstream;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Writes one JSON object after another into a reused buffer, through one long-lived Jackson generator.
 *
 * <p>It belongs to one thread, and allocates only when a message is longer than any before it.
 */
public final class JsonWriter {
    private static final JsonFactory FACTORY =
            new JsonFactoryBuilder().rootValueSeparator((String) null).build();

    private final Sink sink = new Sink();
    private final char[] digits = new char[48];
    private JsonGenerator generator = newGenerator();

    /** Starts a message, and forgets the one before. */
    public JsonWriter begin() {
        if (!generator.getOutputContext().inRoot()) {
            generator = newGenerator();
        }
        sink.bytes.clear();
        return write(JsonToken.START_OBJECT, "", "");
    }

    /** Closes what is open. The buffer holds the message from position to limit, until the next {@link #begin}. */
    public ByteBuffer finish() {
        while (!generator.getOutputContext().inRoot()) {
            end();
        }
        try {
            generator.flush();
            return sink.bytes.flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #finish}, into a new array. */
    public byte[] finishCopy() {
        byte[] copy = new byte[finish().limit()];
        sink.bytes.get(copy);
        return copy;
    }

    /** Opens a member that is an object. */
    public JsonWriter object(String name) {
        return write(JsonToken.START_OBJECT, name, "");
    }

    /** Opens a member that is an array. The names given to the values in it are not written. */
    public JsonWriter array(String name) {
        return write(JsonToken.START_ARRAY, name, "");
    }

    public JsonWriter flag(String name, boolean value) {
        return write(value ? JsonToken.VALUE_TRUE : JsonToken.VALUE_FALSE, name, "");
    }

    /** Closes the innermost object or array. */
    public JsonWriter end() {
        return write(generator.getOutputContext().inArray() ? JsonToken.END_ARRAY : JsonToken.END_OBJECT, "", "");
    }

    public JsonWriter whole(String name, long value) {
        return fixedPoint(name, value, 0);
    }

    /** Writes {@code scaled} / 10^{@code decimals}. Jackson would allocate to write a double. */
    public JsonWriter fixedPoint(String name, long scaled, int decimals) {
        int at = digits.length;
        long rest = scaled;
        for (int place = 0; rest != 0 || place <= decimals; place++) {
            if (place == decimals && place > 0) {
                digits[--at] = '.';
            }
            digits[--at] = (char) ('0' + Math.abs(rest % 10));
            rest /= 10;
        }
        if (scaled < 0) {
            digits[--at] = '-';
        }
        try {
            name(name);
            generator.writeNumber(digits, at, digits.length - at);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Rounds to so many decimals; writes nothing for a value that is not finite. */
    public JsonWriter realIfKnown(String name, double value, int decimals) {
        // Math.pow allocates on 32-bit ARM.
        double scale = 1;
        for (int place = 0; place < decimals; place++) {
            scale *= 10;
        }
        return Double.isFinite(value) ? fixedPoint(name, Math.round(value * scale), decimals) : this;
    }

    public JsonWriter text(String name, String value) {
        return write(JsonToken.VALUE_STRING, name, value);
    }

    /** A text that is already UTF-8, from the start of the array. */
    public JsonWriter text(String name, byte[] utf8, int length) {
        try {
            generator.writeFieldName(name);
            generator.writeUTF8String(utf8, 0, length);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public JsonWriter textIfKnown(String name, String value) {
        return value.isEmpty() ? this : text(name, value);
    }

    public JsonWriter texts(String name, List<String> values) {
        array(name);
        for (int i = 0; i < values.size(); i++) {
            text("", values.get(i));
        }
        return end();
    }

    private JsonWriter write(JsonToken token, String name, String text) {
        try {
            if (!token.isStructEnd()) {
                name(name);
            }
            switch (token) {
                case START_OBJECT -> generator.writeStartObject();
                case START_ARRAY -> generator.writeStartArray();
                case END_OBJECT -> generator.writeEndObject();
                case END_ARRAY -> generator.writeEndArray();
                case VALUE_STRING -> generator.writeString(text);
                default -> generator.writeBoolean(token == JsonToken.VALUE_TRUE);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void name(String name) throws IOException {
        if (generator.getOutputContext().inObject()) {
            generator.writeFieldName(name);
        }
    }

    private JsonGenerator newGenerator() {
        try {
            return FACTORY.createGenerator(sink);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Sink extends OutputStream {
        private ByteBuffer bytes = ByteBuffer.allocate(2048);

        @Override
        public void write(int value) {
            room(1).put((byte) value);
        }

        @Override
        public void write(byte[] source, int offset, int length) {
            room(length).put(source, offset, length);
        }

        private ByteBuffer room(int length) {
            if (bytes.remaining() < length) {
                bytes = ByteBuffer.allocate(2 * (bytes.position() + length)).put(bytes.flip());
            }
            return bytes;
        }
    }
}
