package io.weilan.codec;

import io.weilan.codec.keys.VerifyingKey;
import io.weilan.codec.mht2008.BearingUnit;
import io.weilan.codec.zones.ReadContext;
import io.weilan.core.Clocks;
import io.weilan.core.FenceData;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;

/** How {@link FenceFiles} reads. Immutable, so any thread may use it. Each {@code with} method allocates a copy. */
public final class ReadOptions {
    public static final ReadOptions DEFAULT = new ReadOptions(new Values());

    private final Values values;

    /** Never changed once it is in the final field of a {@code ReadOptions}, which makes it safe to share. */
    private static final class Values {
        BearingUnit bearingUnit = BearingUnit.UNSET;
        boolean airportTopsLifted;
        ZoneId timeZone = ZoneOffset.UTC;
        AircraftClass aircraftClass = AircraftClass.OTHER;
        boolean inclusionsUnited;
        List<VerifyingKey> trustedKeys = List.of();
        long lowestVersion = FenceData.NO_VERSION;
        Clocks clocks = Clocks.SYSTEM;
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

    /** With any key, only a bundle that one of them signed is read, and not once it has expired. None by default. */
    public ReadOptions withTrustedKeys(List<VerifyingKey> keys) {
        return with(copy -> copy.trustedKeys = List.copyOf(keys));
    }

    /** With trusted keys, a bundle of a lower data version is refused as rolled back. */
    public ReadOptions withLowestVersion(long version) {
        return with(copy -> copy.lowestVersion = version);
    }

    /** The clock that a bundle's expiry is held against. */
    public ReadOptions withClocks(Clocks clocks) {
        return with(copy -> copy.clocks = clocks);
    }

    public List<VerifyingKey> trustedKeys() {
        return values.trustedKeys;
    }

    public long lowestVersion() {
        return values.lowestVersion;
    }

    public Clocks clocks() {
        return values.clocks;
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

    ReadContext toContext() {
        return new ReadContext(
                timeZone(),
                bearingUnit(),
                airportTopsLifted(),
                aircraftClass() == AircraftClass.MICRO,
                aircraftClass() == AircraftClass.LIGHT,
                clocks());
    }

    private ReadOptions with(Consumer<Values> change) {
        Values copy = new Values();
        copy.bearingUnit = values.bearingUnit;
        copy.airportTopsLifted = values.airportTopsLifted;
        copy.timeZone = values.timeZone;
        copy.aircraftClass = values.aircraftClass;
        copy.inclusionsUnited = values.inclusionsUnited;
        copy.trustedKeys = values.trustedKeys;
        copy.lowestVersion = values.lowestVersion;
        copy.clocks = values.clocks;
        change.accept(copy);
        return new ReadOptions(copy);
    }
}
