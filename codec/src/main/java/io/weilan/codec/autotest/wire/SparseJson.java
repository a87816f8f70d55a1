package io.weilan.codec.autotest.wire;

import io.weilan.codec.internal.jsonstream.JsonWriter;
import io.weilan.core.Flag;

/** Leaves out what is not known, and opens an object or a list only once a value goes in it. It allocates nothing. */
final class SparseJson {
    private static final int MAX_DEPTH = 4;

    private final JsonWriter json;
    private final String[] names = new String[MAX_DEPTH];
    private final boolean[] isList = new boolean[MAX_DEPTH];
    private int depth;
    private int opened;

    SparseJson(JsonWriter json) {
        this.json = json;
    }

    void number(String name, double value, int decimals) {
        if (Double.isFinite(value)) {
            open().realIfKnown(name, value, decimals);
        }
    }

    void text(String name, String value) {
        if (!value.isEmpty()) {
            open().text(name, value);
        }
    }

    void flag(String name, Flag value) {
        if (value != Flag.UNKNOWN) {
            open().flag(name, value == Flag.YES);
        }
    }

    void choice(String name, Flag value, String yes, String no) {
        if (value != Flag.UNKNOWN) {
            text(name, value == Flag.YES ? yes : no);
        }
    }

    void object(String name) {
        isList[depth] = false;
        names[depth++] = name;
    }

    void list(String name) {
        isList[depth] = true;
        names[depth++] = name;
    }

    JsonWriter open() {
        for (; opened < depth; opened++) {
            if (isList[opened]) {
                json.array(names[opened]);
            } else {
                json.object(names[opened]);
            }
        }
        return json;
    }

    void end() {
        if (opened == depth) {
            json.end();
            opened--;
        }
        depth--;
    }

    /** For the next message. */
    void reset() {
        depth = 0;
        opened = 0;
    }
}
