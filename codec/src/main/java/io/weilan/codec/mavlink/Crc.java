package io.weilan.codec.mavlink;

/** MAVLink's checksum, CRC-16/MCRF4XX, over a frame without its start byte and then the message's extra byte. */
final class Crc {
    private static final int REFLECTED_POLYNOMIAL = 0x8408;
    private static final char[] TABLE = new char[256];

    /** No two entries of the table share a high byte, so the last step of a checksum can be undone. */
    private static final byte[] INDEX_BY_HIGH_BYTE = new byte[256];

    static {
        for (int index = 0; index < TABLE.length; index++) {
            int crc = index;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >>> 1) ^ ((crc & 1) * REFLECTED_POLYNOMIAL);
            }
            TABLE[index] = (char) crc;
            INDEX_BY_HIGH_BYTE[crc >>> 8] = (byte) index;
        }
    }

    private Crc() {}

    static int of(byte[] bytes, int from, int to) {
        int crc = 0xFFFF;
        for (int i = from; i < to; i++) {
            crc = add(crc, bytes[i]);
        }
        return crc;
    }

    static int add(int crc, int nextByte) {
        return (crc >>> 8) ^ TABLE[(crc ^ nextByte) & 0xFF];
    }

    /** The extra byte that turns {@code crc} into {@code checksum}, or -1 if none does. */
    static int impliedExtra(int crc, int checksum) {
        int extra = (INDEX_BY_HIGH_BYTE[checksum >>> 8] ^ crc) & 0xFF;
        return add(crc, extra) == checksum ? extra : -1;
    }
}
