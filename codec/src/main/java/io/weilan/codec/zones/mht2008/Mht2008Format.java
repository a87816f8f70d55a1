package io.weilan.codec.zones.mht2008;

import io.netty.buffer.Unpooled;
import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.internal.files.FileContent.Syntax;
import io.weilan.codec.mht2008.Mht2008Reader;
import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.FenceData;

/** A file of MH/T 2008 records. It has no signature, so it takes any binary content that no other format claims. */
public final class Mht2008Format implements FileFormat {
    @Override
    public boolean recognises(FileContent content) {
        return content.is(Syntax.BINARY);
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        return Mht2008Reader.read(Unpooled.wrappedBuffer(content.bytes()), context.bearingUnit());
    }

    @Override
    public byte[] write(FenceData data) {
        return Mht2008Writer.toBytes(data.fences());
    }
}
