package io.weilan.link.fencestore;

import io.weilan.codec.fencejson.FenceUpdate;
import io.weilan.codec.text.Warnings;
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
        // A reply to version 0 has every fence in the disc, so one that it leaves out has been withdrawn.
        boolean whole = askedVersion == FenceData.NO_VERSION && discs.anyOlderThan(update.version());
        HeldDiscs held = discs;
        List<Fence> merged = new ArrayList<>();
        for (Fence fence : fences) {
            if (named.contains(fence.id())) {
                continue;
            }
            if (!whole || !isWithdrawn(fence, request)) {
                merged.add(fence);
                continue;
            }
            warnings.add(fence.id(), "the cloud no longer lists the fence, so it is removed");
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

    /** How the cloud picks a fence on the rim is not known. In doubt a restriction stays and an open zone goes. */
    private static boolean isWithdrawn(Fence fence, Disc request) {
        return fence.kind() == FenceKind.OPEN ? request.mayMeet(fence) : request.surelyHolds(fence);
    }
}
