package io.weilan.codec.zones.caac;

import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.FenceData;

/** CAAC's table of airports, saved as CSV. */
public final class AirportTableFormat implements FileFormat {
    @Override
    public boolean recognises(FileContent content) {
        return content.table(AirportTableReader::isHeader).isPresent();
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        return AirportTableReader.read(
                content.table(AirportTableReader::isHeader).orElseThrow());
    }
}
