package io.weilan.codec.zones.geojson;

import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.FenceData;

/** The first zone of a file decides which of the three it is called. One reader reads them all. */
public enum GeoJsonFormat implements FileFormat {
    PLAIN,
    ED_269,
    ED_318;

    @Override
    public boolean recognises(FileContent content) {
        Json root = content.json();
        Json first = GeoJsonReader.features(root).item(0);
        if (root.has("UASZoneList") || GeoJsonReader.isEd269Zone(first)) {
            return this == ED_269;
        }
        return (root.has("features") || GeoJsonReader.isGeoJsonObject(first))
                && this == (GeoJsonReader.isEd318Feature(first) ? ED_318 : PLAIN);
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        return GeoJsonReader.read(content.json(), context.timeZone());
    }

    @Override
    public byte[] write(FenceData data) {
        return this == PLAIN ? GeoJsonWriter.toBytes(data.fences()) : FileFormat.super.write(data);
    }
}
