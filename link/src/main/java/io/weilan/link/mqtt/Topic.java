package io.weilan.link.mqtt;

import io.weilan.core.BadInputException;

/** A topic to publish to, checked and encoded once. Immutable. */
public final class Topic {
    static final int MAX_BYTES = 1024;

    final byte[] utf8;
    private final String name;

    private Topic(String name) {
        this.name = name;
        this.utf8 = encode(name);
    }

    /** Refuses an empty or overlong name, wildcards and control characters. */
    public static Topic of(String name) {
        Topic topic = new Topic(name);
        if (name.contains("+") || name.contains("#")) {
            throw new BadInputException("topic '" + name + "': a topic to publish to cannot hold + or #");
        }
        return topic;
    }

    /** Returns the text if it is safe as exactly one level of a topic, and refuses it otherwise. */
    public static String level(String what, String text) {
        Packets.text(what, text, MAX_BYTES);
        if (text.isEmpty() || text.startsWith("$") || text.chars().anyMatch(c -> c == '/' || c == '+' || c == '#')) {
            throw new BadInputException(
                    what + " '" + text + "' goes into a topic, so it cannot be empty, start with $, or hold /, + or #");
        }
        return text;
    }

    static byte[] encode(String name) {
        if (name.isEmpty()) {
            throw new BadInputException("a topic cannot be empty");
        }
        return Packets.text("a topic", name, MAX_BYTES);
    }

    @Override
    public String toString() {
        return name;
    }
}
