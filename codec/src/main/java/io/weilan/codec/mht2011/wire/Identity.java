package io.weilan.codec.mht2011.wire;

import java.util.Map;

/**
 * What the aircraft says of itself in MH/T 2011 tables 10 and 11. Immutable; making one allocates.
 *
 * @param texts by their names on the wire, such as {@code fcsn}; what is not known is absent
 * @param numbers likewise, such as {@code pow}
 */
public record Identity(String regno, Map<String, String> texts, Map<String, Integer> numbers) {
    public Identity {
        texts = Map.copyOf(texts);
        numbers = Map.copyOf(numbers);
    }
}
