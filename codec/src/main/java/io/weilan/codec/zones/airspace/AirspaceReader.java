package io.weilan.codec.zones.airspace;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Table;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Reads the airspace records of MH/T 2011 table E.3, from JSON objects at any depth or from the rows of a table. */
public final class AirspaceReader {
    private static final double MILLIMETRES = 1000;
    private static final double LOWEST_LIKELY_TOP_METRES = 5;

    private final Set<String> openTypes;
    private final ZoneId zone;
    private final FenceList fences = new FenceList();
    private final Warnings warnings = new Warnings();

    /** {@code openTypes} are those of the types "6" and "7" that are open to this aircraft. For one file. */
    public AirspaceReader(Set<String> openTypes, ZoneId zone) {
        this.openTypes = openTypes;
        this.zone = zone;
    }

    public static boolean recognises(Json value) {
        if (isRecord(value)) {
            return true;
        }
        for (Json child : children(value)) {
            if (recognises(child)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isHeader(List<String> keys) {
        return (keys.contains("coor") || keys.contains("空域数据")) && keys.size() > 1;
    }

    public FenceData read(Json root) {
        search(root);
        return FenceData.of(fences.toList(), warnings.lines());
    }

    public FenceData read(Table table) {
        Map<String, String> chinese = Map.of(
                "spcno", "空域代号", "name", "空域名称", "spctype", "空域类型", "shape", "空域形状", "coor", "空域数据", "bot", "空域底高",
                "top", "空域顶高", "times", "空域有效时段", "begin", "开始时间", "end", "截止时间");
        UnaryOperator<String> field = key -> table.text(table.column(key, chinese.getOrDefault(key, key)));
        while (table.next()) {
            add(table.line(), field, () -> {
                String times = field.apply("times");
                return times.isEmpty()
                        ? List.of(Times.parseSpan(field.apply("begin"), field.apply("end"), zone))
                        : windows(Json.parse(times));
            });
        }
        return FenceData.of(fences.toList(), warnings.lines());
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
            String begin = slice.get("begin").text();
            return Times.parseSpan(
                    begin.equals("0") ? "" : begin, slice.get("end").text(), zone);
        });
    }

    private void add(long line, UnaryOperator<String> field, Supplier<List<TimeWindow>> windows) {
        String name = field.apply("name");
        String given = field.apply("spcno");
        String id = given.isEmpty() ? fences.inventId(name.isEmpty() ? "airspace" : name) : given;
        try {
            String type = code(field.apply("spctype"));
            FenceKind kind = kind(type, id);
            boolean restricts = kind != FenceKind.OPEN;
            List<Shape> shapes = new AirspaceShapes(field.apply("coor"), restricts, cause -> warnings.add(id, cause))
                    .shapes(code(field.apply("shape")));
            HeightLimit floor = floor(field.apply("bot"));
            HeightLimit ceiling = ceiling(field.apply("top"), restricts, id);
            List<Volume> volumes = shapes.stream()
                    .map(shape -> new Volume(shape, floor, ceiling))
                    .toList();
            Fence fence = new Fence(id, name, kind, "", volumes, FenceList.tidy(windows.get()));
            if (restricts || openTypes.contains(type)) {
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

    /** A column of numbers with a gap in it is often saved as 3.0. */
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

    private static HeightLimit floor(String bot) {
        double metres = bot.isEmpty() ? 0 : Numbers.parse(bot) / MILLIMETRES;
        return metres <= 0 ? HeightLimit.NO_FLOOR : HeightLimit.aboveGround(metres);
    }

    private HeightLimit ceiling(String top, boolean restricts, String id) {
        if (top.isEmpty()) {
            return HeightLimit.NO_CEILING;
        }
        double metres = Numbers.parse(top) / MILLIMETRES;
        if (restricts && metres <= 0) {
            warnings.add(id, "a restriction with a top of 0 or less is read as having no ceiling");
            return HeightLimit.NO_CEILING;
        }
        if (metres < LOWEST_LIKELY_TOP_METRES) {
            warnings.add(id, "the top is under 5 m; bot and top are read as millimetres, as table E.3 says");
        }
        return HeightLimit.aboveGround(metres);
    }
}
