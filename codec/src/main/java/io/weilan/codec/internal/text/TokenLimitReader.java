package io.weilan.codec.internal.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Stops a parser that would pull the rest of a huge file into one token, as after a quote that is never closed. */
public final class TokenLimitReader extends FilterReader {
    private static final int MAX_CHARS = 4 << 20;

    private final String token;
    private long chars;

    /** {@code token} is what the refusal calls the run, like "a row". */
    public TokenLimitReader(Reader in, String token) {
        super(in);
        this.token = token;
    }

    /** Call before each token. */
    public void restart() {
        chars = 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (chars > MAX_CHARS) {
            throw new IOException(token + " is longer than the limit of " + MAX_CHARS + " characters");
        }
        int count = super.read(into, offset, length);
        chars += count;
        return count;
    }
}
