package io.weilan.codec.mht2011.wire;

/** The numbers of MH/T 2011 table 17, in the units of the wire and in the order that a stored record has them. */
enum RecordField {
    LONGITUDE("lng", 0, 0),
    LATITUDE("lat", 1, 0),
    HEIGHT("ht", 2, 0),
    ALTITUDE("alt", 3, 0),
    GNSS_HEIGHT("height", 4, 0),
    GROUND_SPEED("spd", 5, 2),
    HEADING("head", 6, 1),
    PITCH("pit", 7, 1),
    ROLL("roll", 8, 1),
    BATTERY("bat", 9, 0),
    VOLTS("vol", 10, 0),
    FUEL("fuel", 11, 0),
    ACTIVITY("act", 12, 0),
    MODE("mode", 13, 0),
    ARMED("arm", 14, 0),
    AIRBORNE("air", 15, 0),
    ABSOLUTE_SPEED("absp", 16, 2),
    TEMPERATURE("temp", 17, 1);

    final String jsonName;
    final int slot;

    /** The stored integer is the wire's value times ten to this power. */
    final int decimals;

    RecordField(String jsonName, int slot, int decimals) {
        this.jsonName = jsonName;
        this.slot = slot;
        this.decimals = decimals;
    }
}
