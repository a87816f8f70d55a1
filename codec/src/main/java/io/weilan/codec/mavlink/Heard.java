package io.weilan.codec.mavlink;

/** When something was last heard of, if ever. */
final class Heard {
    private final long freshNanos;
    private boolean ever;
    private long atNanos;

    Heard(long freshMillis) {
        freshNanos = freshMillis * 1_000_000;
    }

    void mark(long nowNanos) {
        ever = true;
        atNanos = nowNanos;
    }

    void forget() {
        ever = false;
    }

    boolean isFresh(long nowNanos) {
        return ever && nowNanos - atNanos <= freshNanos;
    }

    long ageMillis(long nowNanos) {
        return (nowNanos - atNanos) / 1_000_000;
    }
}
