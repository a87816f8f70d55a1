package io.weilan.codec.internal.files;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Table;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The bytes of a user's file, with the views by which a format recognises it. For one thread. */
public final class FileContent {
    /** An MH/T 2008 record has a control byte within this many. A text may have a stray one later on. */
    private static final int BINARY_HEAD_BYTES = 35;

    private static final int HEAD_CHARS = 1 << 14;
    private static final Pattern JSON_START = Pattern.compile("\\{|/[/*]|\\[\\s*([\\[\\]{/]|$)");

    /** What the first bytes show. {@code TEXT} is any text that is neither JSON nor XML. */
    public enum Syntax {
        EMPTY,
        ZIP,
        BINARY,
        JSON,
        XML,
        TEXT
    }

    private final byte[] bytes;
    private final Syntax syntax;
    private Charset charset = StandardCharsets.UTF_8;
    private String head = "";
    private @Nullable Json json;

    /** Refuses content that is too large, or in a container that no format uses. */
    public FileContent(byte[] bytes) {
        TextInput.requireWithinLimit(bytes.length);
        if (TextInput.startsWith(bytes, "d0cf11e0")) {
            throw new BadInputException("it is an Excel or Word file; save the table as CSV");
        }
        if (TextInput.startsWith(bytes, "1f8b")) {
            throw new BadInputException("it is compressed with gzip; unpack it first");
        }
        this.bytes = bytes;
        if (TextInput.startsWith(bytes, "504b0304") || TextInput.startsWith(bytes, "504b0506")) {
            syntax = Syntax.ZIP;
        } else if (TextInput.isBinary(bytes)
                && TextInput.isBinary(Arrays.copyOf(bytes, Math.min(bytes.length, BINARY_HEAD_BYTES)))) {
            syntax = Syntax.BINARY;
        } else {
            charset = TextInput.charsetOf(bytes);
            head = Texts.plain(TextInput.head(bytes, charset, HEAD_CHARS));
            syntax = syntaxOfText(head, bytes.length);
        }
    }

    public byte[] bytes() {
        return bytes;
    }

    public boolean is(Syntax wanted) {
        return syntax == wanted;
    }

    /** The beginning of a text, trimmed. It is empty for binary content. */
    public String head() {
        return head;
    }

    /** The document, parsed at the first call. Content of another syntax gives an absent value. */
    public Json json() {
        if (json == null) {
            json = is(Syntax.JSON) ? Json.parse(TextInput.open(bytes, charset)) : Json.parse("null");
        }
        return json;
    }

    /** A new cursor over the table under such a header, as {@link Table#find} looks for it. */
    public Optional<Table> table(Predicate<List<String>> isHeader) {
        try {
            return is(Syntax.TEXT) ? Table.find(TextInput.open(bytes, charset), isHeader) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Syntax syntaxOfText(String head, int length) {
        if (head.isEmpty()) {
            // The JSON parser passes over any amount of space, and names what follows it.
            return length <= HEAD_CHARS ? Syntax.EMPTY : Syntax.JSON;
        }
        if (head.startsWith("<")) {
            return Syntax.XML;
        }
        return JSON_START.matcher(head).lookingAt() ? Syntax.JSON : Syntax.TEXT;
    }
}
