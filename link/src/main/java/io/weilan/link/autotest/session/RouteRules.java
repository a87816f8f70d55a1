package io.weilan.link.autotest.session;

import io.weilan.codec.autotest.wire.CloudMessage;
import io.weilan.codec.autotest.wire.TakeOffRoute;
import io.weilan.core.BadInputException;
import io.weilan.core.Route;
import io.weilan.fence.FenceSet;
import io.weilan.fence.route.Pace;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteCheck;
import io.weilan.fence.route.RouteConflict;
import io.weilan.fence.route.Siting;
import io.weilan.fence.route.Tolerances;
import java.util.ArrayList;
import java.util.List;

/**
 * The checks of MH/T 4054 that the route of a take-off command must pass. They are slow, so not for the link thread.
 *
 * @param lowestMetres of the terrain, above sea level; NaN leaves the height band unchecked
 * @param siteDiameterMetres NaN leaves the sites unchecked
 */
public record RouteRules(
        Tolerances tolerances, Pace pace, double lowestMetres, double highestMetres, double siteDiameterMetres) {

    ProtectionArea area(CloudMessage command, long startUtcMillis) {
        return ProtectionArea.of(TakeOffRoute.read(command.body()).withStart(startUtcMillis), tolerances);
    }

    /** Refuses a route that does not pass, with all that is wrong. */
    void check(ProtectionArea area, FenceSet fences) {
        Route route = area.route();
        List<String> faults = new ArrayList<>();
        if (fences.size() == 0) {
            faults.add("no fences are loaded");
        }
        if (route.startUtcMillis() > fences.data().expiresUtcMillis()) {
            faults.add("the fence data has expired");
        }
        for (RouteConflict conflict : RouteCheck.conflicts(area, fences, pace)) {
            faults.add("conflict with " + conflict.describe());
        }
        if (!Double.isNaN(lowestMetres)) {
            faults.addAll(Siting.heightBand(route, lowestMetres, highestMetres));
        }
        faults.addAll(Siting.siteSizes(area, siteDiameterMetres));
        if (!faults.isEmpty()) {
            throw new BadInputException(String.join("; ", faults));
        }
    }
}
