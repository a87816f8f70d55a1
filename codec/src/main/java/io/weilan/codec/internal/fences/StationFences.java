package io.weilan.codec.internal.fences;

import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import java.util.List;

/** Names the fences of a ground station's file, which have no ids, heights or times. */
public final class StationFences {
    private final FenceList fences = new FenceList();
    private int inclusions;
    private int exclusions;

    public void add(boolean inclusion, Shape shape) {
        fences.add(
                inclusion
                        ? FenceList.inOwnGroup(
                                Fence.of("inclusion-" + ++inclusions, FenceKind.INCLUSION, Volume.of(shape)))
                        : Fence.noFly("exclusion-" + ++exclusions, shape));
    }

    public List<Fence> toList() {
        return fences.toList();
    }
}
