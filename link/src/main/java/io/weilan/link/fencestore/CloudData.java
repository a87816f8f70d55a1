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
 * What the cloud has said of fences, and the rules by which a reply changes it. Immutable.
 *
 * @param fencesVersion that of the reply which last changed a fence
 */
record CloudData(List<Fence> fences, long fencesVersion, HeldDiscs discs, long updatedUtcMillis) {
    static final CloudData NONE = new CloudData(List.of(), FenceData.NO_VERSION, HeldDiscs.NONE, AircraftState.NO_TIME);

    /** Throws {@link BadInputException} for a reply that is older than what is held. */
    CloudData merge(FenceUpdate update, Disc request, long askedVersion, long utcMillis, Warnings warnings) {
        long newest = discs.newestIn(request);
        if (update.version() != FenceData.NO_VERSION && update.version() < newest) {
            throw new BadInputException(
                    "it is of version " + update.version() + ", older than the " + newest + " that is held");
        }
        Set<String> named = new HashSet<>(update.deletedIds());
        update.changed().forEach(fence -> named.add(fence.id()));
        // A reply to version 0 has every fence in the disc, so one that it leaves out is in doubt: an open zone
        // goes, and a restriction stays until the cloud deletes it by name.
        boolean whole = askedVersion == FenceData.NO_VERSION && discs.anyOlderThan(update.version());
        HeldDiscs held = discs;
        List<Fence> merged = new ArrayList<>();
        for (Fence fence : fences) {
            if (named.contains(fence.id())) {
                continue;
            }
            if (!whole || fence.kind() != FenceKind.OPEN || !request.mayMeet(fence)) {
                merged.add(fence);
                if (whole && request.surelyHolds(fence)) {
                    warnings.add(fence.id(), "the cloud neither lists nor deletes the restriction, so it stays");
                }
                continue;
            }
            warnings.add(fence.id(), "the cloud no longer lists the open zone, so it is removed");
            if (!request.surelyHolds(fence)) {
                held = held.toBeFetchedWhole(); // it may only have been out of the cloud's reach
            }
        }
        merged.addAll(update.changed());
        long version = update.version() == FenceData.NO_VERSION ? askedVersion : update.version();
        held = held.with(request, version);
        return merged.size() == fences.size() && new HashSet<>(merged).equals(new HashSet<>(fences))
                ? new CloudData(fences, fencesVersion, held, utcMillis)
                : new CloudData(List.copyOf(merged), Math.max(fencesVersion, version), held, utcMillis);
    }
}
