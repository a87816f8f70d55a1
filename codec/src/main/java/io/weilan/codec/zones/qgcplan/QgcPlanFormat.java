package io.weilan.codec.zones.qgcplan;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.StationFences;
import io.weilan.codec.internal.json.Json;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import java.util.function.Function;

/** Reads the {@code geoFence} of a QGroundControl plan. */
public final class QgcPlanFormat {
    private QgcPlanFormat() {}

    public static boolean recognises(Json root) {
        return root.has("geoFence") || (root.has("fileType") && root.has("mission", "polygons", "polygon"));
    }

    public static FenceData read(Json root) {
        Json geoFence = root.get("geoFence").or(root);
        StationFences fences = new StationFences();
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
        return FenceData.of(fences.toList());
    }

    private static void add(
            StationFences fences, String place, Json entry, boolean inclusion, Function<Json, Shape> shape) {
        try {
            fences.add(inclusion, shape.apply(entry));
        } catch (BadInputException e) {
            throw e.at(place + " at line " + entry.line());
        }
    }

    private static Shape polygon(Json entry) {
        return Polygon.of(FenceList.vertices(entry.get("polygon").items(), QgcPlanFormat::position));
    }

    private static Shape circle(Json entry) {
        Json circle = entry.get("circle");
        return Sector.circle(
                position(circle.get("center")), circle.get("radius").number());
    }

    private static Position position(Json latLon) {
        return Position.ofDegrees(latLon.item(0).number(), latLon.item(1).number());
    }
}
