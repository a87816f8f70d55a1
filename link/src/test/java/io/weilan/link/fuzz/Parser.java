package io.weilan.link.fuzz;

import java.io.IOException;
import java.util.List;

/** One way in for bytes, with valid inputs for the fuzzer to start from. */
public record Parser(Reader reader, List<byte[]> seeds) {
    /** Refuses with a {@code BadInputException}. Whatever else it throws is a fault. */
    @FunctionalInterface
    public interface Reader {
        void read(byte[] input) throws IOException;
    }
}
