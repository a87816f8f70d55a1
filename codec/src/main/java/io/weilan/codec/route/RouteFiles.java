package io.weilan.codec.route;

import io.weilan.codec.autotest.wire.TakeOffRoute;
import io.weilan.codec.internal.files.FileContent;
import io.weilan.codec.internal.files.WaypointRow;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.core.BadInputException;
import io.weilan.core.Route;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads a route from a take-off command, a QGroundControl {@code .plan}, a {@code QGC WPL 110} mission or a GeoJSON
 * line. The content decides which, never the name. Show {@link Route#warnings()} to the user.
 *
 * <p>Any thread may call it. It allocates.
 */
public final class RouteFiles {

    private RouteFiles() {}

    /** Refuses what is not a route with a {@link BadInputException} that names the file, the place and the cause. */
    public static Route read(Path file) throws IOException {
        try {
            return read(TextInput.readBytes(file));
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** As {@link #read(Path)}. */
    public static Route read(byte[] bytes) {
        FileContent content = new FileContent(bytes);
        if (content.is(FileContent.Syntax.EMPTY)) {
            throw new BadInputException("it is empty");
        }
        if (WaypointRow.recognises(content)) {
            return WplMission.read(bytes);
        }
        Json document = content.json();
        if (document.has("main_route")) {
            return TakeOffRoute.read(document);
        }
        if (document.has("mission")) {
            return PlanMission.read(document);
        }
        if (document.has("features", "geometry", "geometries", "coordinates")) {
            return GeoJsonRoute.read(document);
        }
        throw new BadInputException(
                "it is not a route: expected a take-off command, a .plan or QGC WPL 110 mission, or a GeoJSON line");
    }
}
