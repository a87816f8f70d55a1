package io.weilan.codec.mht2008;

import java.util.HexFormat;

/** Records spelt out field by field from MH/T 2008 tables 2 to 6, without the writer. */
final class Records {
    static final String ID =
            "43414143544553543031 3230323730333031 30303031 303031 00000000000000"; // CAACTEST01 20270301 0001 001
    static final String NO_TOP = "ffffff7f";

    static final String AIRPORT = ID
            + "00 00 00" // airport surface, no-fly, no windows
            + "209e1f45 8008f617" // A1 115.97 40.2
            + "e0c52845 8008f617" // A2 116.03 40.2
            + "e0c52845 2025df17" // C2 116.03 40.05
            + "b8c90a00" // 7070 m
            + "00673045 a00ad917" // B2 116.08 40.01
            + "00673045 60fdd517" // B3 116.08 39.99
            + "1cca0a00" // 7071 m
            + "e0c52845 e0e2cf17" // C3 116.03 39.95
            + "e0c52845 80ffb817" // A3 116.03 39.8
            + "209e1f45 80ffb817" // A4 115.97 39.8
            + "209e1f45 e0e2cf17" // C4 115.97 39.95
            + "80ca0a00" // 7072 m
            + "00fd1745 60fdd517" // B4 115.92 39.99
            + "00fd1745 a00ad917" // B1 115.92 40.01
            + "e4ca0a00" // 7073 m
            + "209e1f45 2025df17" // C1 115.97 40.05
            + "209e1f45 8008f617" // A1 again
            + NO_TOP;

    static final String FIRST_VERTEX = "00322445 0084d717"; // 116 40
    static final String VERTICES = FIRST_VERTEX
            + "40743345 0084d717" // 116.1 40
            + "40743345 40c6e617" // 116.1 40.1
            + "00322445 40c6e617"; // 116 40.1

    static final String POLYGON = ID
            + "01 02 02" // polygon, on application, two windows
            + "00b5846b 8006866b" // 2027-03-01T00:00:00Z to a day later
            + "60350100 60540000" // daily, 22:00 to 06:00
            + "05000000" // N, where point N is point 1
            + VERTICES
            + FIRST_VERTEX
            + FIRST_VERTEX
            + "e02e0000"; // 120 m

    static final String ORIGIN = "c08dfad5 404e08ec"; // -70.5 -33.5

    static final String SECTOR = ID
            + "02 01 00" // sector, open, no windows
            + ORIGIN
            + "90d00300" // 2500 m
            + "ac0d0000 c2010000" // 350.0 to 45.0 degrees
            + "e02e0000"; // 120 m

    private Records() {}

    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}
