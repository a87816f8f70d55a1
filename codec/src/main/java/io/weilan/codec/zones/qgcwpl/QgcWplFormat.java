package io.weilan.codec.zones.qgcwpl;

import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.internal.files.WaypointRow;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.FenceData;

/** A {@code QGC WPL 110} list, as Mission Planner and QGroundControl save it. */
public final class QgcWplFormat implements FileFormat {
    @Override
    public boolean recognises(FileContent content) {
        return WaypointRow.recognises(content);
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        return WplFenceReader.read(content.bytes());
    }
}
