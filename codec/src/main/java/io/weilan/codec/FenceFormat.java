package io.weilan.codec;

import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.airspace.AirspaceFormat;
import io.weilan.codec.zones.bundle.BundleFormat;
import io.weilan.codec.zones.caac.AirportTableFormat;
import io.weilan.codec.zones.geojson.GeoJsonFormat;
import io.weilan.codec.zones.kml.KmlFormat;
import io.weilan.codec.zones.mht2008.Mht2008Format;
import io.weilan.codec.zones.mht2011.FenceJsonFormat;
import io.weilan.codec.zones.qgcplan.QgcPlanFormat;
import io.weilan.codec.zones.qgcwpl.QgcWplFormat;

/** The formats that {@link FenceFiles} reads. Immutable; any thread; allocates nothing. */
public enum FenceFormat {
    // This is the one list of formats. Add a new one at the end: formats are asked from the last to the first, so a
    // new one comes before an older and more general one that would also recognise the content.
    MHT_2008("MH/T 2008 records", new Mht2008Format()),
    MHT_2011_FENCES("MH/T 2011 fence JSON", new FenceJsonFormat()),
    MHT_2011_AIRSPACE("MH/T 2011 airspace", new AirspaceFormat()),
    CAAC_AIRPORTS("CAAC airport table", new AirportTableFormat()),
    GEOJSON("GeoJSON", GeoJsonFormat.PLAIN),
    KML("KML", KmlFormat.PLAIN),
    KMZ("KMZ", KmlFormat.ZIPPED),
    ED_269("EUROCAE ED-269", GeoJsonFormat.ED_269),
    ED_318("EUROCAE ED-318", GeoJsonFormat.ED_318),
    QGC_PLAN("QGroundControl plan", new QgcPlanFormat()),
    QGC_WPL("QGC WPL 110", new QgcWplFormat()),
    BUNDLE("signed bundle", new BundleFormat());

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A format keeps no state.
    final FileFormat implementation;

    FenceFormat(String title, FileFormat implementation) {
        this.title = title;
        this.implementation = implementation;
    }

    /** The name to show to a user. */
    public String title() {
        return title;
    }
}
