package io.weilan.codec.mht2011.wire;

import io.weilan.codec.internal.jsonstream.JsonWriter;
import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.Reply;
import io.weilan.core.AircraftState;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes what the aircraft sends. Call {@link #head}, then the method for that message; the buffer that it returns is
 * valid until the next head. What is not known is left out.
 *
 * <p>It belongs to one thread. Only {@link #launchRequest} allocates.
 */
public final class UplinkWriter {
    private static final int AIRCRAFT = 1;
    private static final int CLOUD = 3;
    private static final RecordField[] RECORD_FIELDS = RecordField.values();
    private static final String[] ACCESS_TEXTS = {
        "cpn", "sn", "fcname", "fcsn", "imsi", "imei", "phone", "ver", "proc", "operationType"
    };
    private static final String[] ACCESS_NUMBERS = {"cam", "pow", "mission"};
    private static final String[] LAUNCH_TEXTS = {"operationType", "vin", "pvin", "fcsn", "cid"};

    private final JsonWriter json = new JsonWriter();
    private final StoredReport scratch = new StoredReport();
    private final byte[] text = new byte[StoredReport.MAX_BYTES];
    private final Identity identity;
    private long headUtcMillis;

    public UplinkWriter(Identity identity) {
        this.identity = identity;
    }

    /** Table B.2. */
    public UplinkWriter head(int messageId, long messageNumber, long utcMillis) {
        headUtcMillis = utcMillis;
        json.begin()
                .object("head")
                .whole("msg_id", messageId)
                .whole("msg_no", messageNumber)
                .whole("res", AIRCRAFT)
                .whole("des", CLOUD)
                .whole("timestamp", utcMillis)
                .end();
        return this;
    }

    /** Table 10, for the access check and the power-on data. */
    public ByteBuffer accessData(AircraftState state) {
        data();
        recordFields(scratch.flightRecord(state.hasTime() ? state.utcMillis() : headUtcMillis, state, true), false);
        double horizontal = state.horizontalAccuracyMetres();
        double vertical = state.verticalAccuracyMetres();
        json.realIfKnown("hcc", horizontal, 2)
                .realIfKnown("vcc", vertical, 2)
                .realIfKnown("tcc", Math.hypot(horizontal, vertical), 2);
        identityTexts(ACCESS_TEXTS);
        for (String name : ACCESS_NUMBERS) {
            Integer value = identity.numbers().get(name);
            if (value != null) {
                json.whole(name, value);
            }
        }
        return json.finish();
    }

    /** Table 12. */
    public ByteBuffer heartbeat(String information) {
        return data().textIfKnown("information", information).finish();
    }

    /** Table 13. */
    public ByteBuffer fenceRequest(long version, int latE7, int lonE7, double altitudeMetres, int radiusMetres) {
        int digits = 0;
        for (long rest = version; rest > 0 || digits == 0; rest /= 10) {
            digits++;
        }
        long rest = version;
        for (int i = digits - 1; i >= 0; i--, rest /= 10) {
            text[i] = (byte) ('0' + rest % 10);
        }
        return data().text("version", text, digits)
                .object("pos")
                .whole("lng", lonE7)
                .whole("lat", latE7)
                .realIfKnown("alt", altitudeMetres * 100, 0)
                .end()
                .whole("fenceRadius", radiusMetres)
                .finish();
    }

    /** Table 17, 15 or 20, by the kind of the report, with the number by which the cloud finds duplicates. */
    public ByteBuffer report(long seq, StoredReport report) {
        data().whole("seq", seq);
        if (report.messageId() == MessageIds.FLIGHT_RECORD) {
            recordFields(report, true);
            return json.finish();
        }
        time(report);
        if (report.messageId() == MessageIds.ZONE_ALARM) {
            number("level", report.number(StoredReport.ALARM_LEVEL), 0);
            number("lng", report.number(StoredReport.ALARM_LONGITUDE), 0);
            number("lat", report.number(StoredReport.ALARM_LATITUDE), 0);
            textIfKnown("content", report, 0);
        } else {
            json.text("routeId", text, report.copyText(0, text));
            number("total", report.number(StoredReport.PROGRESS_TOTAL), 0);
            number("curr", report.number(StoredReport.PROGRESS_CURRENT), 0);
            number("over", report.number(StoredReport.PROGRESS_OVER), 0);
            textIfKnown("msg", report, 1);
        }
        return json.finish();
    }

    /** Table 11. */
    public ByteBuffer launchRequest(LaunchRequest request, AircraftState state) {
        List<String> regnos = new ArrayList<>(List.of(identity.regno()));
        regnos.addAll(request.otherRegnos());
        data().text("planNo", request.planNumber())
                .texts("uavRegNos", regnos)
                .texts("airspaceNos", request.airspaceNumbers());
        if (state.hasPosition()) {
            json.texts("UALoc", List.of(degrees(state.lonE7()), degrees(state.latE7())));
        }
        identityTexts(LAUNCH_TEXTS);
        return json.finish();
    }

    /** The answer to a message from the cloud. */
    public ByteBuffer reply(Reply reply) {
        json.whole("code", reply.code()).text("message", reply.message());
        return data().finish();
    }

    private JsonWriter data() {
        return json.object("data").text("regno", identity.regno());
    }

    private void recordFields(StoredReport report, boolean table17) {
        time(report);
        for (RecordField field : RECORD_FIELDS) {
            if (table17 || (field != RecordField.GNSS_HEIGHT && field != RecordField.ACTIVITY)) {
                number(field.jsonName, report.number(field.slot), field.decimals);
            }
        }
        textIfKnown("tc", report, 0);
    }

    private void time(StoredReport report) {
        if (report.utcMillis() != AircraftState.NO_TIME) {
            json.whole("time", report.utcMillis());
        }
    }

    private void number(String name, int scaled, int decimals) {
        if (scaled != StoredReport.UNKNOWN) {
            json.fixedPoint(name, scaled, decimals);
        }
    }

    private void textIfKnown(String name, StoredReport report, int index) {
        int length = report.copyText(index, text);
        if (length > 0) {
            json.text(name, text, length);
        }
    }

    private void identityTexts(String[] names) {
        for (String name : names) {
            json.textIfKnown(name, identity.texts().getOrDefault(name, ""));
        }
    }

    private static String degrees(int e7) {
        return BigDecimal.valueOf(e7, 7).toPlainString();
    }
}
