package io.weilan.codec.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object to be written, on the load path. A value is a text, a number, a boolean, another such object, or a list
 * or stream of values. A stream is consumed while it is written, so a large document need not be in memory twice.
 */
public final class JsonObject {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final Map<String, Object> members = new LinkedHashMap<>();

    public static JsonObject of(String name, Object value) {
        return new JsonObject().put(name, value);
    }

    public JsonObject put(String name, Object value) {
        members.put(name, value);
        return this;
    }

    public JsonObject putUnlessEmpty(String name, String text) {
        return text.isEmpty() ? this : put(name, text);
    }

    /** In UTF-8, with a line feed at the end. Half of a surrogate pair becomes a question mark. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            write(this, json);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof JsonObject object) {
            json.writeStartObject();
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                json.writeFieldName(member.getKey());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            write(list.stream(), json);
        } else if (value instanceof Stream<?> stream) {
            json.writeStartArray();
            for (Iterator<?> items = stream.iterator(); items.hasNext(); ) {
                write(items.next(), json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
