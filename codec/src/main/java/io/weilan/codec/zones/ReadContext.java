package io.weilan.codec.zones;

import io.weilan.codec.mht2008.BearingUnit;
import io.weilan.core.Clocks;
import java.time.ZoneId;

/** The user's {@code ReadOptions} that a format may need. It is a copy, so that no format depends on its caller. */
public record ReadContext(
        ZoneId timeZone,
        BearingUnit bearingUnit,
        boolean airportTopsLifted,
        boolean microAircraft,
        boolean lightAircraft,
        Clocks clocks) {}
