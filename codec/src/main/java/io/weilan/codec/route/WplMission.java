package io.weilan.codec.route;

import io.weilan.codec.text.Numbers;
import io.weilan.codec.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import io.weilan.core.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The plain-text mission that Mission Planner and QGroundControl write. */
final class WplMission {
    private static final Pattern HEADER = Pattern.compile("(?i)QGC\\s+WPL\\s+1[12]0");
    private static final int FIRST_PARAM = 4;

    private WplMission() {}

    static boolean begins(String head) {
        return HEADER.matcher(head).find() && !head.startsWith("{");
    }

    static Route read(String text) {
        List<MissionItem> items = items(text);
        Position home = null;
        double homeAltitude = Double.NaN;
        if (!items.isEmpty() && isHome(items.get(0))) {
            MissionItem row = items.remove(0);
            try {
                home = row.hasPosition() ? row.position() : null;
            } catch (BadInputException e) {
                throw e.at(row.name());
            }
            homeAltitude = row.altitudeMetres();
        }
        return new MissionFlight(items, Airframe.EITHER, home, homeAltitude, Double.NaN).fly();
    }

    /** ArduPilot's row 0 is home. Other tools begin with a waypoint, which has a height above home. */
    private static boolean isHome(MissionItem row) {
        return row.number() == 0
                && (row.command() == MissionItem.WAYPOINT || row.command() == 0)
                && (row.isAboveSeaLevel() || row.param(7) == 0);
    }

    private static List<MissionItem> items(String text) {
        List<MissionItem> items = new ArrayList<>();
        List<String> lines = text.lines().map(Texts::plain).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!Texts.key(line).isEmpty()
                    && !line.startsWith("#")
                    && !HEADER.matcher(line).find()) {
                try {
                    items.add(item(line));
                } catch (BadInputException e) {
                    throw e.at("line " + (i + 1));
                }
            }
        }
        return items;
    }

    private static MissionItem item(String line) {
        String[] fields = line.replace("\"", "").split("\\s*;\\s*|,?\\s+", -1);
        if (fields.length < FIRST_PARAM + MissionItem.PARAMS) {
            fields = line.replace("\"", "").split("\\s*,\\s*", -1);
        }
        int count = fields.length;
        while (count > 0 && fields[count - 1].isEmpty()) {
            count--;
        }
        if (count != FIRST_PARAM + MissionItem.PARAMS + 1) {
            throw new BadInputException("a mission row has 12 fields: " + Texts.quote(line));
        }
        List<Double> params = new ArrayList<>();
        for (int i = 0; i < MissionItem.PARAMS; i++) {
            String field = fields[FIRST_PARAM + i];
            // No ground station groups thousands, so a comma can only be a decimal one.
            params.add(field.equalsIgnoreCase("nan") ? Double.NaN : Numbers.parse(field.replace(',', '.')));
        }
        return new MissionItem(whole(fields[0]), whole(fields[2]), whole(fields[3]), params);
    }

    private static int whole(String field) {
        double value = Numbers.parse(field);
        if (value < 0 || value != (int) value) {
            throw new BadInputException(Texts.quote(field) + " is not a whole number from 0");
        }
        return (int) value;
    }
}
