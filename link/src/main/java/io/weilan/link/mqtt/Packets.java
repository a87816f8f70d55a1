package io.weilan.link.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.core.BadInputException;

/** The constants and text rules of MQTT 3.1.1. A packet's constant is its first byte. */
final class Packets {
    static final int CONNECT = 0x10;
    static final int CONNACK = 0x20;
    static final int PUBLISH = 0x30;
    static final int PUBACK = 0x40;
    static final int SUBSCRIBE = 0x82;
    static final int SUBACK = 0x90;
    static final int PINGREQ = 0xC0;
    static final int PINGRESP = 0xD0;
    static final int DISCONNECT = 0xE0;

    static final int TYPE_BITS = 0xF0;
    static final int QOS_BITS = 0x06;
    static final int RETAIN = 0x01;

    static final int SUBSCRIPTION_REFUSED = 0x80;
    /** Nothing else is in flight while the one SUBSCRIBE of a connection is open. */
    static final int SUBSCRIBE_ID = 1;

    static final int MAX_ID = 0xFFFF;
    static final int MAX_TEXT_BYTES = 0xFFFF;
    static final int MAX_REMAINING_LENGTH = 268_435_455;
    static final int MAX_HEADER_BYTES = 5;

    private Packets() {}

    /** Encodes text as §1.5.3 allows it. A refusal does not repeat the text. */
    static byte[] text(String what, String text, int maxBytes) {
        if (text.chars().anyMatch(Character::isISOControl)
                || !UTF_8.newEncoder().canEncode(text)) {
            throw new BadInputException(what + " cannot hold control characters or broken Unicode");
        }
        byte[] utf8 = text.getBytes(UTF_8);
        if (utf8.length > maxBytes) {
            throw new BadInputException(what + " has " + utf8.length + " bytes; the most is " + maxBytes);
        }
        return utf8;
    }
}
