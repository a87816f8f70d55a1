package io.weilan.codec.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A parsed document as a flat list of 12-byte entries, one for each value. A tree of objects would take several
 * times the memory, which is too much for a national fence file on a small board.
 */
final class JsonTape {
    static final int MAX_DEPTH = 64;
    static final int MAX_VALUES = 8_000_000;
    static final int MAX_STRING_CHARS = 4 << 20;

    static final int NULL = 0;
    static final int BOOLEAN = 1;
    static final int WHOLE = 2;
    static final int REAL = 3;
    static final int STRING = 4;
    static final int ARRAY = 5;
    static final int OBJECT = 6;

    private static final int TYPE_BITS = 3;
    private static final int PAGE_SIZE = 128;
    private static final int MAX_NAMES = 100_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(MAX_STRING_CHARS)
                    .build())
            .build();

    private final List<int[]> typesAndNames = new ArrayList<>();
    private final List<long[]> payloads = new ArrayList<>();
    private final List<String> strings = new ArrayList<>(List.of(""));
    private final Map<String, Integer> nameIndexes = new HashMap<>();
    private int size;
    private long weight;

    private JsonTape() {}

    static JsonTape parse(Reader text) {
        JsonTape tape = new JsonTape();
        try (JsonParser parser = FACTORY.createParser(new LenientJsonReader(text))) {
            tape.appendDocument(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tape;
    }

    int type(int entry) {
        return typesAndNames.get(entry / PAGE_SIZE)[entry % PAGE_SIZE] & ((1 << TYPE_BITS) - 1);
    }

    String name(int entry) {
        return strings.get(typesAndNames.get(entry / PAGE_SIZE)[entry % PAGE_SIZE] >>> TYPE_BITS);
    }

    /** A scalar's bits; for an array or object, its line in the high half and the entry after it in the low. */
    long payload(int entry) {
        return payloads.get(entry / PAGE_SIZE)[entry % PAGE_SIZE];
    }

    String string(int entry) {
        return strings.get((int) payload(entry));
    }

    /** The entry after this value and all that it contains. */
    int after(int entry) {
        return type(entry) >= ARRAY ? (int) payload(entry) : entry + 1;
    }

    private void appendDocument(JsonParser parser) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new BadInputException("there is no JSON value");
            }
            append(parser, 0, 0);
            if (parser.nextToken() != null) {
                throw new BadInputException("more text follows the end of the JSON value");
            }
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage().replaceFirst("(?s) *\\((start marker|for \\w+ starting) at .*", "");
            throw new BadInputException(place(parser) + ": not valid JSON: " + Texts.printable(cause), e);
        } catch (BadInputException e) {
            throw e.at(place(parser));
        }
    }

    private static String place(JsonParser parser) {
        return "line " + parser.currentLocation().getLineNr();
    }

    private void append(JsonParser parser, int name, int depth) throws IOException {
        switch (parser.currentToken()) {
            case START_ARRAY -> appendContainer(parser, ARRAY, name, depth + 1);
            case START_OBJECT -> appendContainer(parser, OBJECT, name, depth + 1);
            case VALUE_STRING -> add(STRING, name, keep(parser.getText()));
            case VALUE_TRUE, VALUE_FALSE -> add(BOOLEAN, name, parser.getBooleanValue() ? 1 : 0);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
                if (parser.isExpectedNumberIntToken() && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
                    add(WHOLE, name, parser.getLongValue());
                } else {
                    add(REAL, name, Double.doubleToLongBits(parser.getDoubleValue()));
                }
            }
            default -> add(NULL, name, 0);
        }
    }

    private void appendContainer(JsonParser parser, int type, int name, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new BadInputException("the JSON is nested deeper than the limit of " + MAX_DEPTH);
        }
        int entry = size;
        add(type, name, (long) parser.currentTokenLocation().getLineNr() << Integer.SIZE);
        while (!parser.nextToken().isStructEnd()) {
            int member = 0;
            if (type == OBJECT) {
                member = nameIndexes.computeIfAbsent(parser.currentName(), this::keepName);
                parser.nextToken();
            }
            append(parser, member, depth);
        }
        payloads.get(entry / PAGE_SIZE)[entry % PAGE_SIZE] |= size;
    }

    private int keepName(String name) {
        if (nameIndexes.size() == MAX_NAMES) {
            throw new BadInputException("the JSON has more different names than the limit of " + MAX_NAMES);
        }
        return keep(Texts.plain(name));
    }

    private int keep(String text) {
        // Against the limit, a string counts as the number of entries that would take the same memory.
        weight += 4 + text.length() / 6;
        strings.add(wellFormed(text));
        return strings.size() - 1;
    }

    /** Replaces half a surrogate pair now. UTF-8 cannot hold one, so an id with one would change when stored. */
    private static String wellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return new String(text.getBytes(UTF_8), UTF_8);
            }
        }
        return text;
    }

    private void add(int type, int name, long payload) {
        if (++weight > MAX_VALUES) {
            throw new BadInputException("the JSON holds more than the limit of " + MAX_VALUES + " values");
        }
        if (size % PAGE_SIZE == 0) {
            typesAndNames.add(new int[PAGE_SIZE]);
            payloads.add(new long[PAGE_SIZE]);
        }
        typesAndNames.get(size / PAGE_SIZE)[size % PAGE_SIZE] = name << TYPE_BITS | type;
        payloads.get(size / PAGE_SIZE)[size % PAGE_SIZE] = payload;
        size++;
    }
}
