package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.Polygon;
import io.weilan.core.Ring;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers the fences and the warnings of one file, and refuses more fences than a small heap holds. */
public final class FenceList {
    public static final int MAX_VOLUMES = 400_000;
    public static final int MAX_VERTICES = 8_000_000;

    private final List<Fence> fences = new ArrayList<>();
    private final Map<String, Integer> idCounts = new HashMap<>();
    private final Warnings warnings = new Warnings();
    private int inclusions;
    private int exclusions;
    private long volumes;
    private long vertices;
    private long reservedVertices;

    public void add(Fence fence) {
        volumes += fence.volumes().size() + fence.windows().size() / 4;
        vertices += fence.volumes().stream()
                .mapToLong(volume -> vertexCount(volume.shape()))
                .sum();
        requireRoom(volumes);
        reservedVertices = 0;
        reserveVertices(0);
        fences.add(fence);
    }

    /** Adds a fence of a ground station, whose files have no ids, heights or times. */
    public void addUnnamed(boolean inclusion, Shape shape) {
        add(
                inclusion
                        ? inOwnGroup(Fence.of("inclusion-" + ++inclusions, FenceKind.INCLUSION, Volume.of(shape)))
                        : Fence.noFly("exclusion-" + ++exclusions, shape));
    }

    public Warnings warnings() {
        return warnings;
    }

    /** Counts vertices that a reader holds for its next fence. */
    public void reserveVertices(long count) {
        reservedVertices += count;
        if (vertices + reservedVertices > MAX_VERTICES) {
            throw new BadInputException("there are more vertices than the limit of " + MAX_VERTICES);
        }
    }

    /** The windows without repeats. The list is empty, which means "always", if one window covers all time. */
    public static List<TimeWindow> simplify(List<TimeWindow> windows) {
        return windows.contains(TimeWindow.Dated.ALWAYS)
                ? List.of()
                : windows.stream().distinct().toList();
    }

    /** Joins neighbours that differ only in their volumes. Some formats need an entry for each volume of a fence. */
    public static List<Fence> joinNeighbours(List<Fence> fences) {
        List<Fence> joined = new ArrayList<>();
        int end = 0;
        while (end < fences.size()) {
            Fence first = fences.get(end);
            List<Volume> all = new ArrayList<>();
            while (end < fences.size() && differOnlyInVolumes(first, fences.get(end))) {
                all.addAll(fences.get(end++).volumes());
            }
            joined.add(all.size() == first.volumes().size() ? first : first.withVolumes(all));
        }
        return joined;
    }

    private static boolean differOnlyInVolumes(Fence a, Fence b) {
        return a.id().equals(b.id())
                && a.kind() == b.kind()
                && a.name().equals(b.name())
                && a.group().equals(b.group())
                && a.windows().equals(b.windows());
    }

    /** For a reader that gathers the volumes of one fence. */
    public static void requireRoom(long volumes) {
        if (volumes > MAX_VOLUMES) {
            throw new BadInputException("there are more volumes than the limit of " + MAX_VOLUMES);
        }
    }

    /** An id for a zone that has none: the stem, then {@code stem#2} and so on. */
    public String uniqueId(String stem) {
        int count = idCounts.merge(stem, 1, Integer::sum);
        return count == 1 ? stem : stem + "#" + count;
    }

    /** Puts the fence in a group named after its content, so that it never unites with a fence of another file. */
    static Fence inOwnGroup(Fence inclusion) {
        return inclusion.withGroup(FenceData.of(List.of(inclusion)).digest().substring(0, 16));
    }

    public static long vertexCount(Shape shape) {
        if (shape instanceof Polygon polygon) {
            return polygon.shell().size()
                    + polygon.holes().stream().mapToLong(Ring::size).sum();
        }
        if (shape instanceof BufferedLine line) {
            return line.points().size();
        }
        return shape instanceof AirportSurface surface ? surface.corners().size() : 1;
    }

    public FenceData toData() {
        return FenceData.of(fences, warnings.lines());
    }
}
