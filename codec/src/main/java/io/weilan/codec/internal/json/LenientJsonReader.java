package io.weilan.codec.internal.json;

import io.weilan.codec.internal.text.Texts;
import java.io.IOException;
import java.io.Reader;

/**
 * Corrects JSON that was typed by hand or copied from MH/T 2011 table A.4. Outside strings it handles comments, curly
 * quotes, full-width punctuation, an ellipsis that ends an object, and a comma missing at the end of a line.
 */
final class LenientJsonReader extends Reader {
    private enum Place {
        BETWEEN,
        STRING,
        CURLY_STRING,
        SLASH,
        LINE_COMMENT,
        BLOCK_COMMENT
    }

    private final Reader source;
    private final char[] input = new char[512];
    private final StringBuilder output = new StringBuilder();
    private int delivered;
    private Place place = Place.BETWEEN;
    private boolean escaped;
    private char previousInComment;
    private boolean afterValue;
    private boolean onNewLine;
    private boolean heldEllipsis;

    LenientJsonReader(Reader source) {
        this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (delivered == output.length()) {
            output.setLength(0);
            delivered = 0;
            int count = source.read(input);
            if (count < 0) {
                return -1;
            }
            for (int i = 0; i < count; i++) {
                take(input[i]);
            }
        }
        int count = Math.min(length, output.length() - delivered);
        output.getChars(delivered, delivered + count, into, offset);
        delivered += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void take(char c) {
        switch (place) {
            case BETWEEN -> between(Texts.narrow(c));
            case STRING, CURLY_STRING -> inString(c);
            case SLASH -> afterSlash(c);
            case LINE_COMMENT, BLOCK_COMMENT -> inComment(c);
        }
    }

    private void between(char c) {
        if (c <= ' ') {
            onNewLine |= c == '\n' || c == '\r';
            output.append(c);
        } else if (c == '/') {
            place = Place.SLASH;
        } else if (c == '…') {
            heldEllipsis = true;
        } else {
            // Elsewhere an ellipsis may stand for missing vertices, so it is passed on for the parser to refuse.
            if (heldEllipsis && c != '}') {
                output.append('…');
            }
            boolean quote = c == '"' || c == '“' || c == '”';
            if (quote) {
                output.append(afterValue && onNewLine ? "," : "");
                place = c == '"' ? Place.STRING : Place.CURLY_STRING;
            }
            output.append(quote ? '"' : c);
            afterValue = c != ',' && c != ':' && c != '{' && c != '[';
            heldEllipsis = false;
            onNewLine = false;
        }
    }

    private void inString(char c) {
        boolean closes = !escaped && (c == '"' || (place == Place.CURLY_STRING && (c == '”' || c == '“')));
        escaped = !escaped && c == '\\';
        output.append(closes ? '"' : c);
        if (closes) {
            place = Place.BETWEEN;
        }
    }

    private void afterSlash(char c) {
        if (c == '/' || c == '*') {
            place = c == '/' ? Place.LINE_COMMENT : Place.BLOCK_COMMENT;
            previousInComment = ' ';
            output.append(' ');
        } else {
            place = Place.BETWEEN;
            output.append('/').append(c);
        }
    }

    private void inComment(char c) {
        boolean lineEnd = c == '\n' || c == '\r';
        if (lineEnd) {
            between(c);
        }
        if (place == Place.LINE_COMMENT ? lineEnd : previousInComment == '*' && c == '/') {
            place = Place.BETWEEN;
        }
        previousInComment = c;
    }
}
