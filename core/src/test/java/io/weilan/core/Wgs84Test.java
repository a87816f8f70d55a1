package io.weilan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;

class Wgs84Test {
    @Test
    void agreesWithGeographicLibFromAMetreToTenThousandKilometres() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            Position from = Position.ofDegrees(random.nextDouble(-80, 80), random.nextDouble(-180, 180));
            double bearing = random.nextDouble(360);
            double metres = Math.pow(10, random.nextDouble(7));
            GeodesicData end = Geodesic.WGS84.Direct(from.latDegrees(), from.lonDegrees(), bearing, metres);

            assertThat(Wgs84.distanceMetres(end.lat1, end.lon1, end.lat2, end.lon2))
                    .isCloseTo(metres, within(1e-3));
            assertThat(Wgs84.wrapDegrees(Wgs84.bearingDegrees(end.lat1, end.lon1, end.lat2, end.lon2) - bearing))
                    .isCloseTo(0, within(1e-4));
            Position ours = Wgs84.destination(from, bearing, metres);
            assertThat(Geodesic.WGS84.Inverse(end.lat2, end.lon2, ours.latDegrees(), ours.lonDegrees()).s12)
                    .isLessThan(0.01);
        }
    }

    @Test
    void theLengthOfADegreeAgreesWithGeographicLib() {
        for (double lat = -80; lat <= 80; lat += 10) {
            assertThat(Wgs84.metresPerDegreeOfLatitude(lat))
                    .isCloseTo(Geodesic.WGS84.Inverse(lat - 5e-4, 0, lat + 5e-4, 0).s12 * 1000, within(1e-3));
            assertThat(Wgs84.metresPerDegreeOfLongitude(lat))
                    .isCloseTo(Geodesic.WGS84.Inverse(lat, 0, lat, 1e-3).s12 * 1000, within(1e-3));
        }
    }
}
