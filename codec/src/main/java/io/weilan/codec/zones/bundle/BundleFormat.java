package io.weilan.codec.zones.bundle;

import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.FenceData;

/** A bundle that is read while no key is trusted. With trusted keys, {@code FenceFiles} verifies it instead. */
public final class BundleFormat implements FileFormat {
    @Override
    public boolean recognises(FileContent content) {
        return Bundle.recognises(content.bytes());
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        return Bundle.parse(content.bytes()).readUnverified(context.clocks().utcMillis());
    }
}
