package io.weilan.link.fencestore;

import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.zones.mht2011.FenceUpdate;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The fences that the cloud has sent, and the rules by which a reply changes them. Immutable.
 *
 * @param fencesVersion that of the reply which last changed a fence
 */
record CloudFences(List<Fence> fences, long fencesVersion, KnownCircles circles, long updatedUtcMillis) {
    static final CloudFences NONE =
            new CloudFences(List.of(), FenceData.NO_VERSION, KnownCircles.NONE, AircraftState.NO_TIME);

    /** Throws {@link BadInputException} for a reply that is older than what is held. */
    CloudFences merge(FenceUpdate update, Circle request, long askedVersion, long utcMillis, Warnings warnings) {
        long newest = circles.newestIn(request);
        if (update.version() != FenceData.NO_VERSION && update.version() < newest) {
            throw new BadInputException(
                    "it is of version " + update.version() + ", older than the " + newest + " that is held");
        }
        Set<String> named = new HashSet<>(update.deletedIds());
        update.changed().forEach(fence -> named.add(fence.id()));
        // A reply to version 0 should list every fence in the circle. If it leaves out a known fence, take the safe
        // side: remove an open zone, but keep a restriction until the cloud deletes it by id.
        boolean whole = askedVersion == FenceData.NO_VERSION && circles.anyOlderThan(update.version());
        KnownCircles held = circles;
        List<Fence> merged = new ArrayList<>();
        for (Fence fence : fences) {
            if (named.contains(fence.id())) {
                continue;
            }
            if (!whole || fence.kind() != FenceKind.OPEN || !request.mayOverlap(fence)) {
                merged.add(fence);
                if (whole && request.surelyContains(fence)) {
                    warnings.add(fence.id(), "the cloud neither lists nor deletes the restriction, so it stays");
                }
                continue;
            }
            warnings.add(fence.id(), "the cloud no longer lists the open zone, so it is removed");
            if (!request.surelyContains(fence)) {
                held = held.toBeFetchedWhole(); // the zone may still exist, just outside this circle
            }
        }
        merged.addAll(update.changed());
        long version = update.version() == FenceData.NO_VERSION ? askedVersion : update.version();
        held = held.with(request, version);
        return merged.size() == fences.size() && new HashSet<>(merged).equals(new HashSet<>(fences))
                ? new CloudFences(fences, fencesVersion, held, utcMillis)
                : new CloudFences(List.copyOf(merged), Math.max(fencesVersion, version), held, utcMillis);
    }
}
