package io.weilan.codec.zones.airspace;

import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.FenceData;

/** Airspace records, as JSON objects at any depth or as the rows of a table. */
public final class AirspaceFormat implements FileFormat {
    @Override
    public boolean recognises(FileContent content) {
        return AirspaceReader.holdsRecord(content.json())
                || content.table(AirspaceReader::isHeader).isPresent();
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        AirspaceReader reader = new AirspaceReader(context);
        return content.table(AirspaceReader::isHeader).map(reader::read).orElseGet(() -> reader.read(content.json()));
    }
}
