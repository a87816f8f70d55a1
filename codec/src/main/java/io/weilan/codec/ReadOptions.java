package io.weilan.codec;

import io.weilan.codec.mht2008.BearingUnit;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Consumer;

/** How {@link FenceFiles} reads. Immutable, so any thread may use it. Each {@code with} method allocates a copy. */
public final class ReadOptions {
    public static final ReadOptions DEFAULT = new ReadOptions(new Values());

    private final Values values;

    /** Changed only before the options that hold it are made; their final field publishes it safely. */
    private static final class Values {
        BearingUnit bearingUnit = BearingUnit.UNSET;
        boolean airportTopsLifted;
        ZoneId timeZone = ZoneOffset.UTC;
        AircraftClass aircraftClass = AircraftClass.OTHER;
        boolean inclusionsUnited;
    }

    private ReadOptions(Values values) {
        this.values = values;
    }

    /** The unit of sector bearings in MH/T 2008 files. */
    public ReadOptions withBearingUnit(BearingUnit unit) {
        return with(copy -> copy.bearingUnit = unit);
    }

    /** Whether restricting airport surfaces reach to any height, whatever top they were given. Off by default. */
    public ReadOptions withAirportTopsLifted(boolean lifted) {
        return with(copy -> copy.airportTopsLifted = lifted);
    }

    /** The zone of times that name no offset. UTC by default. */
    public ReadOptions withTimeZone(ZoneId zone) {
        return with(copy -> copy.timeZone = zone);
    }

    /** {@link AircraftClass#OTHER} by default. */
    public ReadOptions withAircraftClass(AircraftClass aircraftClass) {
        return with(copy -> copy.aircraftClass = aircraftClass);
    }

    /** Whether the aircraft may be in any inclusion fence. By default it must be in all, as on the autopilots. */
    public ReadOptions withInclusionsUnited(boolean united) {
        return with(copy -> copy.inclusionsUnited = united);
    }

    public BearingUnit bearingUnit() {
        return values.bearingUnit;
    }

    public boolean airportTopsLifted() {
        return values.airportTopsLifted;
    }

    public ZoneId timeZone() {
        return values.timeZone;
    }

    public AircraftClass aircraftClass() {
        return values.aircraftClass;
    }

    public boolean inclusionsUnited() {
        return values.inclusionsUnited;
    }

    private ReadOptions with(Consumer<Values> change) {
        Values copy = new Values();
        copy.bearingUnit = values.bearingUnit;
        copy.airportTopsLifted = values.airportTopsLifted;
        copy.timeZone = values.timeZone;
        copy.aircraftClass = values.aircraftClass;
        copy.inclusionsUnited = values.inclusionsUnited;
        change.accept(copy);
        return new ReadOptions(copy);
    }
}
