package io.weilan.codec.internal.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Limits the length of one token. After a quote that is never closed, a parser would read a whole file into one. */
public final class TokenLimitReader extends FilterReader {
    private static final int MAX_CHARS = 4 << 20;

    private final String token;
    private long chars;

    /** {@code token} names the token in a refusal, like "a row". */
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
