package io.weilan.codec.zones.kml;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.internal.files.FileContent.Syntax;
import io.weilan.codec.internal.files.ZipArchive;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.FenceData;

/** One KML document, or a KMZ: a zip archive, of which every KML document is read. */
public enum KmlFormat implements FileFormat {
    PLAIN,
    ZIPPED;

    @Override
    public boolean recognises(FileContent content) {
        return content.is(this == PLAIN ? Syntax.XML : Syntax.ZIP);
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        FenceList fences = new FenceList();
        KmlReader reader = new KmlReader(fences, context.timeZone());
        if (this == PLAIN) {
            reader.read(content.bytes());
        } else {
            ZipArchive.forEachFile(content.bytes(), "KML", reader::read);
        }
        return fences.toData();
    }
}
