package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.AirportSurface;
import io.weilan.core.Fence;
import io.weilan.core.HeightLimit;
import io.weilan.core.Volume;
import java.util.List;

/** Handles airport surfaces with a ceiling. MH/T 2011 table A.4 shows one of 120 m, yet nobody may fly above it. */
public final class AirportTops {
    private AirportTops() {}

    /** Warns of each restricting airport surface that has a ceiling, and takes the ceiling off if {@code lift}. */
    public static List<Fence> review(List<Fence> fences, boolean lift, Warnings warnings) {
        return fences.stream().map(fence -> review(fence, lift, warnings)).toList();
    }

    private static Fence review(Fence fence, boolean lift, Warnings warnings) {
        if (!ZoneKinds.restricts(fence.kind()) || fence.volumes().stream().noneMatch(AirportTops::isCappedAirport)) {
            return fence;
        }
        if (!lift) {
            warnings.add(
                    fence.id(),
                    "the airport surface has a top, and flight above it is judged clear; --lift-airport-tops"
                            + " (ReadOptions.withAirportTopsLifted) takes it off");
            return fence;
        }
        return fence.withVolumes(fence.volumes().stream()
                .map(volume -> isCappedAirport(volume)
                        ? new Volume(volume.shape(), volume.floor(), HeightLimit.NO_CEILING)
                        : volume)
                .toList());
    }

    private static boolean isCappedAirport(Volume volume) {
        return volume.shape() instanceof AirportSurface && volume.ceiling().isBounded();
    }
}
