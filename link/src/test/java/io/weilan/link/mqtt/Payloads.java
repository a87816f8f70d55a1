package io.weilan.link.mqtt;

import java.util.SplittableRandom;

final class Payloads {
    private Payloads() {}

    /** Random bytes, the same for the same length. */
    static byte[] of(int length) {
        byte[] bytes = new byte[length];
        new SplittableRandom(length).nextBytes(bytes);
        return bytes;
    }
}
