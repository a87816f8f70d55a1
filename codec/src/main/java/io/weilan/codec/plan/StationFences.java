package io.weilan.codec.plan;

import io.weilan.codec.model.FenceList;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import java.util.List;

/** Names the fences of a ground station's file, which have no ids, heights or times. */
final class StationFences {
    private final FenceList fences = new FenceList();
    private int inclusions;
    private int exclusions;

    void add(boolean inclusion, Shape shape) {
        fences.add(
                inclusion
                        ? FenceList.inOwnGroup(
                                Fence.of("inclusion-" + ++inclusions, FenceKind.INCLUSION, Volume.of(shape)))
                        : Fence.noFly("exclusion-" + ++exclusions, shape));
    }

    List<Fence> toList() {
        return fences.toList();
    }
}
