package io.weilan.link.onboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.BadInputException;
import io.weilan.core.Flag;
import io.weilan.fence.Action;
import io.weilan.fence.MonitorSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "GBK, false"})
    void theStoredSampleOpensHoweverItWasSaved(Charset charset, boolean byteOrderMark) throws IOException {
        String text = (byteOrderMark ? "\uFEFF" : "") + sample().replace("\n", "\r\n");
        OnboardSettings settings = read(text.getBytes(charset));

        assertThat(settings.get(Settings.REGNO)).isEqualTo("UAS00000111");
        assertThat(settings.get(Settings.MANUFACTURER)).isEqualTo("围栏飞控一号");
        assertThat(settings.get(Settings.CAMERA)).isEqualTo(Flag.YES);
        assertThat(settings.get(Settings.DATA_DIR)).contains(folder.resolve("state"));
        assertThat(settings.get(Settings.FENCE_FILES))
                .containsExactly(folder.resolve("fences/national.bin"), folder.resolve("fences/site.geojson"));
        assertThat(settings.get(Settings.KEEP_IN)).isTrue();
        assertThat(settings.get(Settings.TIME_ZONE)).isEqualTo(ZoneId.of("Asia/Shanghai"));
        assertThat(settings.monitor().breachAction()).isEqualTo(Action.RETURN);
        assertThat(settings.monitor().horizontalMarginMetres()).isEqualTo(12.5);
        assertThat(settings.get(Settings.REQUEST_TIMEOUT)).isEqualTo(Duration.ofMillis(1500));
        assertThat(settings.get(Settings.PASSWORD)).isEqualTo("open=sesame\\1");
    }

    @Test
    void fullWidthMarksOtherCaseQuotesAndDecimalCommasAreRead() throws IOException {
        OnboardSettings settings =
                read("Reports.Rate＝２,５\n\n  MONITOR.BREACH_ACTION：\"Land\"  \naircraft.sn = \"7\"\n".getBytes(UTF_8));
        assertThat(settings.get(Settings.REPORT_RATE_HZ)).isEqualTo(2.5);
        assertThat(settings.get(Settings.SERIAL_NUMBER)).isEqualTo("7");
        assertThat(settings.get(Settings.BREACH_ACTION)).isEqualTo(Action.LAND);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reports.rat = 5             | the nearest is reports.rate
            reports.rate = 51           | reports.rate must be from 0.01 to 50
            reports.rate = fast         | reports.rate
            reports.window = 1.5        | whole number
            mqtt.keep-alive = 15        | needs a unit
            fences.keep-in = maybe      | true or false
            monitor.breach-action = none| one of warn, hold, return, land
            fences.time-zone = Mars     | fences.time-zone
            mqtt.qos = 0                | already given
            format-version = 2          | reads only 1
            just words                  | key = value
            """)
    void aBadLineIsRefusedByNumberAndCause(String line, String cause) {
        assertThatThrownBy(() -> read(("mqtt.qos = 1\n# note\n" + line).getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("weilan.properties", "line 3", cause);
    }

    @ParameterizedTest
    @CsvSource({"mqtt.pasword = sesame", "mqtt.password sesame", "mqtt.password sesame=1", "mqtt.password = sesame\\u1"
    })
    void aMistypedPasswordIsNotEchoed(String line) {
        assertThatThrownBy(() -> read(line.getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .satisfies(problem -> assertThat(problem.getMessage()).doesNotContain("sesame"));
    }

    @Test
    void toStringShowsNoSecret() throws IOException {
        OnboardSettings settings = read(sample().getBytes(UTF_8))
                .with(Settings.KEY_STORE_PASSWORD, "sesame")
                .with(Settings.TRUST_STORE_PASSWORD, "sesame")
                .with(Settings.BROKER, "tcp://user:sesame@host");
        assertThat(settings.toString()).contains("reports.rate=5").doesNotContain("sesame");
    }

    @Test
    void theMonitorsDefaultsAreItsOwn() {
        assertThat(OnboardSettings.DEFAULT.monitor())
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(MonitorSettings.DEFAULT);
    }

    @Test
    void theManualListsEverySettingWithItsDefault() throws IOException {
        Map<String, String> documented = new HashMap<>();
        Pattern.compile("(?m)^\\| `([^`]+)` \\| `?([^`|]*)`? ?\\|")
                .matcher(Files.readString(Path.of("../docs/settings.md")))
                .results()
                .forEach(row -> documented.put(row.group(1), row.group(2)));

        assertThat(documented)
                .containsOnlyKeys(Settings.all().stream().map(Setting::key).toList());
        for (Setting<?> setting : Settings.all()) {
            Object value = setting.parse(documented.get(setting.key()), folder);
            assertThat(value instanceof ZoneId zone ? zone.normalized() : value)
                    .as(setting.key())
                    .isEqualTo(setting.defaultValue());
        }
    }

    private OnboardSettings read(byte[] content) throws IOException {
        return OnboardSettings.read(Files.write(folder.resolve("weilan.properties"), content));
    }

    private static String sample() throws IOException {
        try (InputStream in = SettingsTest.class.getResourceAsStream("settings-v1.properties")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
