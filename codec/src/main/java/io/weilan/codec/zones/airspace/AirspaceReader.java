package io.weilan.codec.zones.airspace;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Table;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.internal.units.Heights;
import io.weilan.codec.internal.units.Times;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightFrame;
import io.weilan.core.HeightLimit;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Reads the airspace records of MH/T 2011 table E.3, from JSON objects at any depth or from the rows of a table. */
final class AirspaceReader {

    private static final double LOWEST_LIKELY_TOP_METRES = 5;

    private final ReadContext context;
    private final FenceList fences = new FenceList();
    private final Warnings warnings = fences.warnings();

    AirspaceReader(ReadContext context) {
        this.context = context;
    }

    static boolean holdsRecord(Json value) {
        for (Json child : children(value)) {
            if (holdsRecord(child)) {
                return true;
            }
        }
        return isRecord(value);
    }

    static boolean isHeader(List<String> keys) {
        return (keys.contains("coor") || keys.contains("空域数据")) && keys.size() > 1;
    }

    FenceData read(Json root) {
        search(root);
        return fences.toData();
    }

    FenceData read(Table table) {
        Map<String, String> chinese = Map.of(
                "spcno", "空域代号", "name", "空域名称", "spctype", "空域类型", "shape", "空域形状", "coor", "空域数据", "bot", "空域底高",
                "top", "空域顶高", "times", "空域有效时段", "begin", "开始时间", "end", "截止时间");
        UnaryOperator<String> field = key -> table.text(table.column(key, chinese.getOrDefault(key, key)));
        while (table.next()) {
            add(table.line(), field, () -> {
                String times = field.apply("times");
                return times.isEmpty()
                        ? List.of(Times.parseSpan(field.apply("begin"), field.apply("end"), context.timeZone()))
                        : windows(Json.parse(times));
            });
        }
        return fences.toData();
    }

    private static boolean isRecord(Json value) {
        return value.has("coor") || (value.has("spcType") && value.has("spcNo", "shape"));
    }

    private static Iterable<Json> children(Json value) {
        return value.isArray() ? value.items() : value.members();
    }

    private void search(Json value) {
        if (isRecord(value)) {
            add(value.line(), key -> value.get(key).text().strip(), () -> windows(value.get("times")));
        } else {
            children(value).forEach(this::search);
        }
    }

    private List<TimeWindow> windows(Json times) {
        if (times.isBlank()) {
            return List.of();
        }
        return times.map(slice -> {
            if (!slice.has("begin", "end")) {
                throw slice.refuse("must be a list of objects with a begin and an end");
            }
            return Times.parseSpan(slice.get("begin").text(), slice.get("end").text(), context.timeZone());
        });
    }

    private void add(long line, UnaryOperator<String> field, Supplier<List<TimeWindow>> windows) {
        String name = field.apply("name");
        String given = field.apply("spcno");
        String id = given.isEmpty() ? fences.uniqueId(name.isEmpty() ? "airspace" : name) : given;
        try {
            String type = code(field.apply("spctype"));
            FenceKind kind = kind(type, id);
            boolean restricts = kind != FenceKind.OPEN;
            List<Shape> shapes = new AirspaceShapes(field.apply("coor"), restricts, cause -> warnings.add(id, cause))
                    .shapes(code(field.apply("shape")));
            Heights heights = new Heights(restricts, cause -> warnings.add(id, cause));
            HeightLimit bot = heights.floor(field.apply("bot"), "mm", "AGL");
            HeightLimit floor = isUnderground(bot) ? HeightLimit.NO_FLOOR : bot;
            HeightLimit ceiling = ceiling(heights.ceiling(field.apply("top"), "mm", "AGL"), restricts, id);
            List<Volume> volumes = shapes.stream()
                    .map(shape -> new Volume(shape, floor, ceiling))
                    .toList();
            Fence fence = new Fence(id, name, kind, "", volumes, FenceList.simplify(windows.get()));
            if (restricts || (type.equals("6") ? context.microAircraft() : context.lightAircraft())) {
                fences.add(fence);
            } else {
                warnings.add(
                        id,
                        "airspace that is open to another class of aircraft is left out; see"
                                + " --aircraft-class (ReadOptions.withAircraftClass)");
            }
        } catch (BadInputException e) {
            throw e.at("airspace " + Texts.printable(id) + " at line " + line);
        }
    }

    /** Spreadsheet programs often save the code 3 as 3.0. */
    private static String code(String cell) {
        return Texts.plain(cell).replaceFirst("[.,]0$", "");
    }

    private FenceKind kind(String type, String id) {
        return switch (type) {
            case "1", "2", "5" -> FenceKind.NO_FLY;
            case "3", "4", "8" -> FenceKind.ON_APPLICATION;
            case "6", "7" -> FenceKind.OPEN;
            default -> {
                warnings.add(id, "the unknown spcType " + Texts.quote(type) + " is read as no-fly");
                yield FenceKind.NO_FLY;
            }
        };
    }

    private HeightLimit ceiling(HeightLimit top, boolean restricts, String id) {
        if (restricts && isUnderground(top)) {
            warnings.add(id, "a restriction with a top below the ground is read as having no ceiling");
            return HeightLimit.NO_CEILING;
        }
        if (top.metres() < LOWEST_LIKELY_TOP_METRES) {
            warnings.add(id, "the top is under 5 m; bot and top are read as millimetres, as table E.3 says");
        }
        return top;
    }

    private static boolean isUnderground(HeightLimit limit) {
        return limit.frame() == HeightFrame.GROUND && limit.metres() < 0;
    }
}
