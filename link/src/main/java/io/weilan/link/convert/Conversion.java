package io.weilan.link.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.FenceFormat;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.internal.fences.ZoneKinds;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.internal.units.Heights;
import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightFrame;
import io.weilan.core.HeightLimit;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Fences converted to MH/T 2008 records, MH/T 2011 fence JSON or GeoJSON. Show its warnings to the user.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public final class Conversion {
    private static final int ID_STEM_CHARS = 23;
    private static final Set<FenceFormat> FITTED =
            Set.of(FenceFormat.MHT_2008, FenceFormat.MHT_2011_FENCES, FenceFormat.GEOJSON);

    private final FenceFormat target;
    private final boolean widen;
    private final Warnings warnings = new Warnings();
    private final byte[] content;

    private Conversion(FenceData data, FenceFormat target, boolean widen) {
        this.target = target;
        this.widen = widen;
        content = FITTED.contains(target) ? fitAndWrite(data) : FenceFiles.write(data, target);
    }

    /**
     * Converts the fences. An edge moves by 2 cm at most, unless {@code widen} allows more.
     *
     * @param widen where the format cannot hold a fence, whether to grow a restriction and shrink an allowed area
     * @throws BadInputException for a format that is not written, or naming the first fence that it cannot hold
     */
    public static Conversion of(FenceData data, FenceFormat format, boolean widen) {
        return new Conversion(data, format, widen);
    }

    /** A copy of the content of the new file. */
    public byte[] content() {
        return content.clone();
    }

    /** What was widened or left out. */
    public List<String> warnings() {
        return warnings.lines();
    }

    private byte[] fitAndWrite(FenceData data) {
        List<Fence> fitted = new ArrayList<>();
        for (Fence fence : data.fences()) {
            try {
                fit(fence)
                        .ifPresentOrElse(
                                fitted::add, () -> warnings.add(fence.id(), "nothing is left of the open zone"));
            } catch (BadInputException e) {
                throw e.at("fence " + Texts.printable(fence.id()));
            }
        }
        if (fitted.isEmpty() && target == FenceFormat.MHT_2008) {
            throw new BadInputException("there are no fences to write");
        }
        if (target == FenceFormat.MHT_2008
                && fitted.stream().anyMatch(fence -> !fence.name().isEmpty())) {
            warnings.add("the format has no names; they are left out");
        }
        if (data.expiresUtcMillis() != TimeWindow.FOR_EVER) {
            warnings.add("the format has no expiry; it is left out");
        }
        byte[] written =
                FenceFiles.write(new FenceData(fitted, List.of(), data.version(), TimeWindow.FOR_EVER, false), target);
        try {
            FenceFiles.read(written, ReadOptions.DEFAULT);
        } catch (BadInputException e) {
            warnings.add("with the default options Weilan refuses the result: " + e.getMessage());
        }
        return written;
    }

    private Optional<Fence> fit(Fence fence) {
        if (fence.kind() == FenceKind.INCLUSION && target != FenceFormat.GEOJSON) {
            throw new BadInputException("the format has no inclusion fences, and an open zone would confine the"
                    + " aircraft only with keep-in on; write GeoJSON, or sign a bundle");
        }
        LossPolicy losses = new LossPolicy(fence.id(), ZoneKinds.restricts(fence.kind()), widen, warnings);
        List<Volume> volumes = new ArrayList<>();
        for (Volume volume : fence.volumes()) {
            Optional<Volume> band =
                    target == FenceFormat.GEOJSON ? geoJsonHeights(volume, losses) : mhtHeights(volume, losses);
            band.ifPresent(fitted -> ShapeFitter.fit(volume.shape(), target, losses)
                    .forEach(shape -> volumes.add(new Volume(shape, fitted.floor(), fitted.ceiling()))));
        }
        List<TimeWindow> windows = WindowFitter.fit(fence.windows(), target, losses);
        if (volumes.isEmpty() || (windows.isEmpty() && !fence.windows().isEmpty())) {
            if (fence.kind() != FenceKind.OPEN) {
                throw new BadInputException("nothing of it would be left");
            }
            return Optional.empty();
        }
        return Optional.of(
                new Fence(id(fence.id(), losses), fence.name(), fence.kind(), fence.group(), volumes, windows));
    }

    /** A shortened id depends only on the old id, so a fence gets the same one in every file. */
    private String id(String id, LossPolicy losses) {
        if (target != FenceFormat.MHT_2008 || Mht2008Writer.holdsId(id)) {
            return id;
        }
        String ascii = id.replaceAll("[^!-~]+", "_");
        String stem = ascii.substring(0, Math.min(ascii.length(), ID_STEM_CHARS));
        String shortened = stem + "~"
                + UUID.nameUUIDFromBytes(id.getBytes(UTF_8)).toString().substring(0, 8);
        losses.accept("ids beyond 32 ASCII characters", "it becomes " + shortened, "it becomes " + shortened);
        return shortened;
    }

    /** The GeoJSON reader takes a few numbers to mean "no limit", so a real limit of such a height cannot be kept. */
    private static Optional<Volume> geoJsonHeights(Volume volume, LossPolicy losses) {
        double ceiling = volume.ceiling().metres();
        if (volume.floor().metres() == 0 || (losses.restricts() && (ceiling == 0 || ceiling == -1))) {
            losses.accept("limit at exactly 0 m or -1 m", "it is taken off", "that volume is left out");
            return losses.restricts() ? Optional.of(volume) : Optional.empty();
        }
        if (!losses.restricts() && volume.ceiling().isBounded() && ceiling >= Heights.UNLIMITED) {
            losses.accept("ceiling from 99999 m up", "", "it is lowered");
            return Optional.of(new Volume(
                    volume.shape(),
                    volume.floor(),
                    new HeightLimit(Heights.UNLIMITED - 1, volume.ceiling().frame())));
        }
        return Optional.of(volume);
    }

    private static Optional<Volume> mhtHeights(Volume volume, LossPolicy losses) {
        boolean whole = true;
        HeightLimit ceiling = volume.ceiling();
        if (volume.floor().isBounded()) {
            losses.accept("floors", "it reaches down to the ground", "that volume is left out");
            whole = false;
        }
        if (ceiling.frame() != HeightFrame.TAKE_OFF) {
            losses.accept("heights above ground or sea level", "it has no ceiling", "that volume is left out");
            ceiling = HeightLimit.NO_CEILING;
            whole = false;
        } else if (ceiling.isBounded()) {
            ceiling = HeightLimit.aboveTakeOff(losses.roundOutward(ceiling.metres() * 100) / 100);
        }
        return whole || losses.restricts()
                ? Optional.of(new Volume(volume.shape(), HeightLimit.NO_FLOOR, ceiling))
                : Optional.empty();
    }
}
