package io.weilan.fence.engine;

import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightFrame;
import io.weilan.core.HeightLimit;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import io.weilan.fence.index.IndexBuilder;
import io.weilan.fence.index.PlanIndex;
import io.weilan.fence.plane.Mercator;
import io.weilan.fence.trace.Region;
import io.weilan.fence.trace.Repair;
import io.weilan.fence.trace.Tracer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Fences as flat arrays. Each volume becomes one or more parts: a region of the plane between two heights. Immutable. */
public final class CompiledFences {
    public static final int MAX_FENCES = 1_000_000;

    final List<Fence> fences;
    final PlanIndex index;
    final Windows windows;
    final int[] fenceOfPart;
    /** Floor and ceiling of each part. */
    final double[] limitsMetres;
    /** The frames of each part, and whether its geometry is fit to restrict, to allow or both. */
    final int[] capabilities;

    public CompiledFences(List<Fence> fences, Consumer<String> warnings) {
        if (fences.size() > MAX_FENCES) {
            throw new BadInputException("there are " + fences.size() + " fences; the limit is " + MAX_FENCES);
        }
        this.fences = fences;
        IndexBuilder builder = new IndexBuilder();
        List<Part> parts = new ArrayList<>();
        for (int number = 0; number < fences.size(); number++) {
            Fence fence = fences.get(number);
            try {
                for (Volume volume : fence.volumes()) {
                    for (Reading reading : readings(fence, volume, warnings)) {
                        builder.add(reading.region);
                        parts.add(new Part(number, volume, reading.capability));
                    }
                }
            } catch (BadInputException e) {
                throw e.at("fence " + fence.id());
            } catch (TopologyException e) {
                throw new BadInputException("fence " + fence.id() + ": its rings cross and cannot be repaired", e);
            }
        }
        index = builder.build();
        windows = new Windows(fences);
        fenceOfPart = parts.stream().mapToInt(Part::fence).toArray();
        capabilities = new int[parts.size()];
        limitsMetres = new double[2 * parts.size()];
        for (int part = 0; part < parts.size(); part++) {
            Volume volume = parts.get(part).volume;
            capabilities[part] = parts.get(part).capability | Role.ofHeights(volume);
            limitsMetres[2 * part] = floorMetres(volume.floor(), fences.get(fenceOfPart[part]));
            limitsMetres[2 * part + 1] = volume.ceiling().metres();
        }
    }

    /**
     * A floor of 0 m means the surface, and an aircraft that took off from a roof can read less than that. Only an
     * allowed area keeps a floor of 0 m above take-off, because to remove it would allow more.
     */
    private static double floorMetres(HeightLimit floor, Fence fence) {
        boolean onlyAllows = fence.kind() == FenceKind.OPEN || fence.kind() == FenceKind.INCLUSION;
        boolean surface = floor.metres() == 0
                && (floor.frame() == HeightFrame.GROUND || (floor.frame() == HeightFrame.TAKE_OFF && !onlyAllows));
        return surface ? Double.NEGATIVE_INFINITY : floor.metres();
    }

    private static List<Reading> readings(Fence fence, Volume volume, Consumer<String> warnings) {
        List<Reading> readings = new ArrayList<>();
        for (Region region : Tracer.trace(volume.shape())) {
            Repair repair = Tracer.needsValidation(volume.shape()) ? new Repair(region) : null;
            Optional<TopologyValidationError> fault = repair == null ? Optional.empty() : repair.fault();
            if (repair == null || fault.isEmpty()) {
                readings.add(new Reading(region, Role.RESTRICTS | Role.ALLOWS));
                continue;
            }
            Region widest = repair.widest();
            if (fence.kind() != FenceKind.OPEN && fence.kind() != FenceKind.INCLUSION) {
                readings.add(new Reading(widest, Role.RESTRICTS));
            }
            if (fence.kind() != FenceKind.NO_FLY) {
                readings.add(new Reading(repair.narrowest(), Role.ALLOWS));
            }
            Coordinate place = fault.get().getCoordinate();
            warnings.accept(String.format(
                    Locale.ROOT,
                    "fence %s: %s at latitude %.7f, longitude %.7f; repaired so that it restricts no less and allows no more",
                    fence.id(),
                    fault.get().getMessage().toLowerCase(Locale.ROOT),
                    Mercator.latDegrees(place.y),
                    Wgs84.wrapDegrees(place.x / Wgs84.E7)));
        }
        return readings;
    }

    private record Reading(Region region, int capability) {}

    private record Part(int fence, Volume volume, int capability) {}
}
