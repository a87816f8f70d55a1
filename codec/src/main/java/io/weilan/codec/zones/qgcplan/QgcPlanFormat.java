package io.weilan.codec.zones.qgcplan;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.JsonPositions;
import io.weilan.codec.internal.fences.Rings;
import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.codec.zones.FileFormat;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import java.util.function.Function;

/** Reads the {@code geoFence} of a QGroundControl plan. */
public final class QgcPlanFormat implements FileFormat {
    @Override
    public boolean recognises(FileContent content) {
        Json root = content.json();
        return root.has("geoFence") || (root.has("fileType") && root.has("mission", "polygons", "polygon"));
    }

    @Override
    public FenceData read(FileContent content, ReadContext context) {
        Json geoFence = content.json().get("geoFence").or(content.json());
        FenceList fences = new FenceList();
        if (geoFence.get("polygon").item(0).isPresent()) {
            // Version 1 has a single polygon, to stay in.
            add(fences, "the polygon", geoFence, true, QgcPlanFormat::polygon);
        }
        int number = 0;
        for (Json polygon : geoFence.get("polygons").items()) {
            add(fences, "polygon " + ++number, polygon, polygon.get("inclusion").flag(), QgcPlanFormat::polygon);
        }
        number = 0;
        for (Json circle : geoFence.get("circles").items()) {
            add(fences, "circle " + ++number, circle, circle.get("inclusion").flag(), QgcPlanFormat::circle);
        }
        return fences.toData();
    }

    private static void add(
            FenceList fences, String place, Json entry, boolean inclusion, Function<Json, Shape> shape) {
        try {
            fences.addUnnamed(inclusion, shape.apply(entry));
        } catch (BadInputException e) {
            throw e.at(place + " at line " + entry.line());
        }
    }

    private static Shape polygon(Json entry) {
        return Rings.polygon(Rings.points(entry.get("polygon").items(), JsonPositions::latLon));
    }

    private static Shape circle(Json entry) {
        Json circle = entry.get("circle");
        return Sector.circle(
                JsonPositions.latLon(circle.get("center")), circle.get("radius").metres(LengthUnit.METRE));
    }
}
