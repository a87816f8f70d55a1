package io.weilan.codec;

/** The formats that {@link FenceFiles} reads. Immutable; any thread; allocates nothing. */
public enum FenceFormat {
    MHT_2008("MH/T 2008 records"),
    MHT_2011_FENCES("MH/T 2011 fence JSON"),
    MHT_2011_AIRSPACE("MH/T 2011 airspace"),
    CAAC_AIRPORTS("CAAC airport table"),
    GEOJSON("GeoJSON"),
    KML("KML"),
    KMZ("KMZ"),
    ED_269("EUROCAE ED-269"),
    ED_318("EUROCAE ED-318"),
    QGC_PLAN("QGroundControl plan"),
    QGC_WPL("QGC WPL 110"),
    BUNDLE("signed bundle");

    private final String title;

    FenceFormat(String title) {
        this.title = title;
    }

    /** For people. */
    public String title() {
        return title;
    }
}
