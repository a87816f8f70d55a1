package io.weilan.codec.zones.mht2011;

import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import java.util.List;

/**
 * The fence data of one MH/T 2011 reply. To apply it, remove every held fence whose id is in {@code deletedIds} or
 * among the {@code changed}, then add the {@code changed}.
 *
 * @param version {@link FenceData#NO_VERSION} when the reply gives none
 * @param changed in the reply's order; an id may occur more than once
 */
public record FenceUpdate(long version, List<Fence> changed, List<String> deletedIds, List<String> warnings) {

    public FenceUpdate {
        changed = List.copyOf(changed);
        deletedIds = List.copyOf(deletedIds);
        warnings = List.copyOf(warnings);
    }
}
