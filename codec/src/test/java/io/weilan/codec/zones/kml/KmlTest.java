package io.weilan.codec.zones.kml;

import static io.weilan.codec.Samples.KML_SQUARE;
import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.assertWarns;
import static io.weilan.codec.Samples.at;
import static io.weilan.codec.Samples.kml;
import static io.weilan.codec.Samples.onlyFence;
import static io.weilan.codec.Samples.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.Samples;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Volume;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KmlTest {
    private static final Fence PLAIN = Fence.noFly("zone-1", Polygon.of(Samples.SQUARE));

    @Test
    void aPlacemarkThatSaysNothingIsNoFlyAtAnyHeight() {
        assertThat(onlyFence(kml(KML_SQUARE))).isEqualTo(PLAIN);
        assertThat(onlyFence("\n " + kml(KML_SQUARE.replace(",", " , ")))).isEqualTo(PLAIN);
        assertThat(onlyFence(kml(KML_SQUARE).replaceAll("<(/?)(\\w)", "<$1k:$2")))
                .isEqualTo(PLAIN);
    }

    @Test
    void readsHolesSeveralGeometriesAndPropertiesThatFollowThem() {
        String hole =
                "<innerBoundaryIs><LinearRing><coordinates><![CDATA[116.04,40.04 116.06,40.04 116.05,40.06]]></coordinates></LinearRing></innerBoundaryIs>";
        Fence fence = onlyFence(
                kml(
                        "<name>A &amp; B</name><MultiGeometry>" + KML_SQUARE.replace("</Polygon>", hole + "</Polygon>")
                                + "<Point><coordinates>116,40</coordinates></Point></MultiGeometry>"
                                + "<TimeSpan><begin>2027</begin><end>2027-02</end></TimeSpan>"
                                + "<ExtendedData><Data name='Kind'><displayName>x</displayName><value>open</value></Data>"
                                + "<SchemaData><SimpleData name='ceiling'>120</SimpleData><SimpleData name='radius'>50</SimpleData></SchemaData></ExtendedData>"));

        Ring inner = Ring.of(List.of(at(40.04, 116.04), at(40.04, 116.06), at(40.06, 116.05)));
        assertThat(fence.id()).isEqualTo("A & B");
        assertThat(fence.kind()).isEqualTo(FenceKind.OPEN);
        assertThat(fence.volumes())
                .extracting(Volume::shape)
                .containsExactly(
                        new Polygon(Ring.of(Samples.SQUARE), List.of(inner), Polygon.Edges.GEODESIC),
                        Sector.circle(at(40, 116), 50));
        assertThat(fence.volumes()).extracting(Volume::ceiling).containsOnly(HeightLimit.aboveTakeOff(120));
        assertThat(fence.windows()).containsExactly(Samples.span("2027-01-01T00:00:00Z", "2027-03-01T00:00:00Z"));
    }

    @Test
    void aFoldersTimeSpanStaysWithinIt() {
        String placemark = "<Placemark>" + KML_SQUARE + "</Placemark>";

        assertThat(Samples.read("<kml><Folder><TimeSpan><begin>2027</begin></TimeSpan>" + placemark + "</Folder>"
                                + placemark + "</kml>")
                        .fences())
                .extracting(fence -> fence.windows().size())
                .containsExactly(1, 0);
    }

    @Test
    void aDeclaredCodePageIsHonoured() {
        byte[] cyrillic = kml("<name>Зона</name>" + KML_SQUARE)
                .replace("UTF-8", "windows-1251")
                .getBytes(Charset.forName("windows-1251"));

        assertThat(FenceFiles.read(cyrillic, ReadOptions.DEFAULT)
                        .fences()
                        .get(0)
                        .name())
                .isEqualTo("Зона");
    }

    @Test
    void everyDocumentOfAnArchiveIsRead() throws IOException {
        byte[] kmz = zip(
                "doc.kml",
                kml(KML_SQUARE),
                "icon.png",
                "x",
                "__MACOSX/._doc.kml",
                "x",
                "files/更多.KML",
                kml(KML_SQUARE));

        assertThat(FenceFiles.read(kmz, ReadOptions.DEFAULT).fences())
                .extracting(Fence::id)
                .containsExactly("zone-1", "zone-2");
        assertRefused(Arrays.copyOf(kmz, kmz.length / 3), "cut short");
        assertRefused(zip("xl/workbook.xml", "<x/>"), "no KML", "CSV");
    }

    @Test
    void whatIsNotReadIsNamed() {
        assertWarns(
                "<kml><NetworkLink><Link><href>more.kml</href></Link></NetworkLink></kml>",
                "not followed",
                "no fences");
        assertWarns(kml("<name>pin</name><Point><coordinates>116,40</coordinates></Point>"), "pin: a point");
        assertWarns(
                kml(KML_SQUARE.replace("<Polygon>", "<Polygon><altitudeMode>absolute</altitudeMode>")), "altitudes");
    }

    @Test
    void damageIsRefusedByLine() {
        assertRefused(
                kml("<name>A</name>" + KML_SQUARE.replace("116.1,40,0", "116,1,40,0,0")),
                "zone A at line 3",
                "116,1,40,0,0");
        assertRefused(kml(KML_SQUARE).replace("</Document></kml>", ""), "not valid XML", "line");
        assertRefused("<html><body>404</body></html>", "not KML");
    }

    @Test
    void entitiesAreNeverExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "contents-of-another-file");

        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'contents'")) {
            assertRefused(
                    "<!DOCTYPE kml [<!ENTITY x " + entity + ">]><kml><Placemark><name>&x;</name>" + KML_SQUARE
                            + "</Placemark></kml>",
                    "entity");
        }
    }
}
