package io.weilan.fence.encounter;

import io.weilan.core.Fence;
import io.weilan.fence.FenceSet;
import java.util.ArrayList;
import java.util.List;

/** The zones of one scene. Its keep-ins unite. */
record Zones(List<Zone> all) {
    static Zones of(Zone... zones) {
        return new Zones(List.of(zones));
    }

    /** To forbidden air; negative inside it. Where keep-ins overlap, it is that of the roomiest. */
    double clearance(Vec point, double seconds) {
        double outside = Zone.UNBOUNDED;
        double inside = Double.NaN;
        for (Zone zone : all) {
            double metres = zone.clearance(point, seconds);
            if (!zone.keepIn()) {
                outside = Math.min(outside, metres);
            } else if (!(inside >= metres)) {
                inside = metres;
            }
        }
        return inside < outside ? inside : outside;
    }

    FenceSet compile(Frame frame) {
        List<Fence> fences = new ArrayList<>();
        for (Zone zone : all) {
            Fence fence = zone.fence("z" + fences.size(), frame, Watch.START_UTC_MILLIS);
            fences.add(zone.keepIn() ? fence.withGroup("allowed") : fence);
        }
        return FenceSet.compile(fences);
    }
}
