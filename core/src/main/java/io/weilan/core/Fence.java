package io.weilan.core;

import java.util.List;

/**
 * One zone: the union of its volumes, during its windows.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param id what verdicts, events and authorisations call it
 * @param name for people; may be empty
 * @param group for {@link FenceKind#INCLUSION}: fences of one group unite, and groups intersect. Otherwise empty
 * @param windows none means always
 */
public record Fence(
        String id, String name, FenceKind kind, String group, List<Volume> volumes, List<TimeWindow> windows) {
    public Fence {
        volumes = List.copyOf(volumes);
        windows = List.copyOf(windows);
        if (id.isBlank()) {
            throw new BadInputException("a fence has no id");
        }
        if (volumes.isEmpty()) {
            throw new BadInputException("a fence has no geometry");
        }
        if (kind != FenceKind.INCLUSION && !group.isEmpty()) {
            throw new BadInputException("only an inclusion fence has a group");
        }
    }

    /** A nameless fence of one volume, always in force. An inclusion fence made so is a group of its own. */
    public static Fence of(String id, FenceKind kind, Volume volume) {
        return new Fence(id, "", kind, kind == FenceKind.INCLUSION ? id : "", List.of(volume), List.of());
    }

    /** A nameless no-fly fence, at every height and time. */
    public static Fence noFly(String id, Shape shape) {
        return of(id, FenceKind.NO_FLY, Volume.of(shape));
    }

    public Fence withName(String newName) {
        return new Fence(id, newName, kind, group, volumes, windows);
    }

    public Fence withGroup(String newGroup) {
        return new Fence(id, name, kind, newGroup, volumes, windows);
    }

    public Fence withVolumes(List<Volume> newVolumes) {
        return new Fence(id, name, kind, group, newVolumes, windows);
    }

    public Fence withWindows(List<TimeWindow> newWindows) {
        return new Fence(id, name, kind, group, volumes, newWindows);
    }
}
