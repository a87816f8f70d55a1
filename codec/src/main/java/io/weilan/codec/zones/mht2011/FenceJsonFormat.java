package io.weilan.codec.zones.mht2011;

import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.FenceData;
import io.weilan.core.TimeWindow;

/** A file that holds one of the cloud's replies with fences. */
public final class FenceJsonFormat implements FileFormat {
    @Override
    public boolean recognises(FileContent content) {
        return FenceJsonReader.recognises(content.json());
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        FenceUpdate update =
                new FenceJsonReader(context.timeZone(), context.airportTopsLifted()).readUpdate(content.json());
        return new FenceData(update.changed(), update.warnings(), update.version(), TimeWindow.FOR_EVER, false);
    }

    @Override
    public byte[] write(FenceData data) {
        return FenceJsonWriter.toBytes(data.fences(), data.version());
    }
}
