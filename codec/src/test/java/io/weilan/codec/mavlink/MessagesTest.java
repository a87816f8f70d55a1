package io.weilan.codec.mavlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dronefleet.mavlink.annotations.MavlinkFieldInfo;
import io.dronefleet.mavlink.common.MavParamType;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import io.dronefleet.mavlink.serialization.payload.reflection.ReflectionPayloadDeserializer;
import io.dronefleet.mavlink.util.EnumValue;
import io.weilan.codec.mavlink.wire.MissionProgress;
import io.weilan.codec.mavlink.wire.NamedValueInt;
import io.weilan.codec.mavlink.wire.ParamRequestRead;
import io.weilan.codec.mavlink.wire.ParamValue;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every field of every flyweight, read and written, against the independent library. */
class MessagesTest {
    /** Each pair is our accessor and the library's. An accessor with an index lists the library's fields in order. */
    private static final String FIELDS = """
            Altitude bottomClearanceMetres=bottomClearance
            Attitude rollRadians=roll pitchRadians=pitch yawRadians=yaw rollRadiansPerSecond=rollspeed \
            pitchRadiansPerSecond=pitchspeed yawRadiansPerSecond=yawspeed
            BatteryStatus temperatureCentidegrees=temperature lowCellMillivolts=voltages centiamps=currentBattery \
            batteryId=id percent=batteryRemaining highCellMillivolts=voltagesExt
            CommandAck command=command result=result progress=progress resultParam2=resultParam2 \
            targetSystem=targetSystem targetComponent=targetComponent
            CommandInt param=param1,param2,param3,param4 latE7=x lonE7=y altitudeMetres=z command=command \
            targetSystem=targetSystem targetComponent=targetComponent coordinateFrame=frame
            CommandLong param=param1,param2,param3,param4,param5,param6,param7 command=command \
            targetSystem=targetSystem targetComponent=targetComponent confirmation=confirmation
            DistanceSensor minCentimetres=minDistance maxCentimetres=maxDistance rangeCentimetres=currentDistance \
            orientation=orientation
            EkfStatusReport flags=flags
            EstimatorStatus horizontalAccuracyMetres=posHorizAccuracy verticalAccuracyMetres=posVertAccuracy flags=flags
            ExtendedSysState vtolState=vtolState landedState=landedState
            GlobalPositionInt bootMillis=timeBootMs latE7=lat lonE7=lon altitudeMillimetres=alt \
            heightMillimetres=relativeAlt northCentimetresPerSecond=vx eastCentimetresPerSecond=vy \
            downCentimetresPerSecond=vz headingCentidegrees=hdg
            Gps2Raw fixType=fixType
            GpsRawInt latE7=lat lonE7=lon altitudeMillimetres=alt horizontalDilutionE2=eph verticalDilutionE2=epv \
            speedCentimetresPerSecond=vel courseCentidegrees=cog fixType=fixType satellites=satellitesVisible \
            horizontalAccuracyMillimetres=hAcc verticalAccuracyMillimetres=vAcc
            Heartbeat customMode=customMode vehicleType=type autopilot=autopilot baseMode=baseMode \
            systemStatus=systemStatus mavlinkVersion=mavlinkVersion
            HilActuatorControls timeMicros=timeUsec flags=flags control=controls mode=mode
            HilGps timeMicros=timeUsec latE7=lat lonE7=lon altitudeMillimetres=alt horizontalDilutionE2=eph \
            verticalDilutionE2=epv speedCentimetresPerSecond=vel northCentimetresPerSecond=vn \
            eastCentimetresPerSecond=ve downCentimetresPerSecond=vd courseCentidegrees=cog fixType=fixType \
            satellites=satellitesVisible receiverId=id yawCentidegrees=yaw
            HilSensor timeMicros=timeUsec accelerationMetresPerSecondSquared=xacc,yacc,zacc \
            gyroRadiansPerSecond=xgyro,ygyro,zgyro magneticGauss=xmag,ymag,zmag absoluteHectopascals=absPressure \
            differentialHectopascals=diffPressure pressureAltitudeMetres=pressureAlt temperatureCelsius=temperature \
            fieldsUpdated=fieldsUpdated sensorId=id
            HomePosition latE7=latitude lonE7=longitude altitudeMillimetres=altitude
            LocalPositionNed northMetres=x eastMetres=y downMetres=z northMetresPerSecond=vx eastMetresPerSecond=vy \
            downMetresPerSecond=vz
            MissionCurrent item=seq items=total
            RequestDataStream rateHertz=reqMessageRate targetSystem=targetSystem targetComponent=targetComponent \
            stream=reqStreamId start=startStop
            ServoOutputRaw port=port \
            lowMicros=servo1Raw,servo2Raw,servo3Raw,servo4Raw,servo5Raw,servo6Raw,servo7Raw,servo8Raw \
            highMicros=servo9Raw,servo10Raw,servo11Raw,servo12Raw,servo13Raw,servo14Raw,servo15Raw,servo16Raw
            SysStatus batteryMillivolts=voltageBattery batteryCentiamps=currentBattery batteryPercent=batteryRemaining
            SystemTime utcMicros=timeUnixUsec bootMillis=timeBootMs
            TerrainReport latE7=lat lonE7=lon aboveGroundMetres=currentHeight spacingMetres=spacing
            VfrHud airspeedMetresPerSecond=airspeed throttlePercent=throttle
            Wind fromDegrees=direction metresPerSecond=speed
            WindCov northMetresPerSecond=windX eastMetresPerSecond=windY
            wire.MissionAck result=type listType=missionType targetSystem=targetSystem targetComponent=targetComponent
            wire.MissionCount count=count listType=missionType targetSystem=targetSystem targetComponent=targetComponent
            wire.MissionItemInt param=param1,param2,param3,param4 latE7=x lonE7=y altitudeMetres=z item=seq \
            command=command coordinateFrame=frame listType=missionType \
            targetSystem=targetSystem targetComponent=targetComponent
            wire.MissionRequest item=seq listType=missionType targetSystem=targetSystem targetComponent=targetComponent
            wire.MissionRequestInt item=seq listType=missionType \
            targetSystem=targetSystem targetComponent=targetComponent
            wire.MissionRequestList listType=missionType targetSystem=targetSystem targetComponent=targetComponent
            wire.PositionTargetGlobalInt latE7=latInt lonE7=lonInt altitudeMetres=alt ignored=typeMask \
            coordinateFrame=coordinateFrame
            wire.PositionTargetLocalNed northMetresPerSecond=vx eastMetresPerSecond=vy downMetresPerSecond=vz \
            ignored=typeMask
            wire.RcChannels channels=chancount micros=chan1Raw,chan2Raw,chan3Raw,chan4Raw,chan5Raw,chan6Raw,chan7Raw,\
            chan8Raw,chan9Raw,chan10Raw,chan11Raw,chan12Raw,chan13Raw,chan14Raw,chan15Raw,chan16Raw,chan17Raw,chan18Raw
            """;

    static Stream<String> messages() {
        return FIELDS.lines();
    }

    @ParameterizedTest
    @EnumSource
    void hasTheChecksumAndTheLengthOfItsDefinition(MessageType type) {
        Class<?> theirs = Peer.classOf(type);
        assertThat(theirs.getSimpleName()).isEqualToIgnoringCase(type.name().replace("_", ""));
        assertThat(type.crcExtra).isEqualTo(Peer.info(theirs).crc());
        assertThat(type.version1Length).isEqualTo(length(theirs, false));
        int newerThanTheLibrary = type == MessageType.MISSION_CURRENT ? Integer.BYTES : 0; // mission_id
        assertThat(type.length).isBetween(type.version1Length, length(theirs, true) + newerThanTheLibrary);
    }

    @ParameterizedTest
    @MethodSource("messages")
    void readsAndWritesEachFieldAsTheLibraryDoes(String line) throws ReflectiveOperationException, IOException {
        List<String> words = List.of(line.split(" ", -1));
        Class<? extends MavlinkMessage> kind =
                Class.forName(getClass().getPackageName() + "." + words.get(0)).asSubclass(MavlinkMessage.class);
        Random random = new Random(1);
        for (int round = 0; round < 12; round++) {
            MavlinkMessage reader = kind.getDeclaredConstructor().newInstance();
            MavlinkMessage writer = kind.getDeclaredConstructor().newInstance();
            MessageType type = reader.type;
            byte[] payload = new byte[length(Peer.classOf(type), true)];
            random.nextBytes(payload);
            Object theirs = new ReflectionPayloadDeserializer().deserialize(payload, Peer.classOf(type));
            reader.pointAt(
                    Peer.frame(MavlinkPacket.createUnsignedMavlink2Packet(0, 1, 1, type.id(), type.crcExtra, payload)
                            .getRawBytes()));
            List<String> written = new ArrayList<>();
            int accessors = 0;
            for (String pair : words.subList(1, words.size())) {
                List<Number> values = values(theirs, pair);
                for (Method accessor : kind.getDeclaredMethods()) {
                    if (pair.startsWith(accessor.getName() + "=")) {
                        accessors++;
                        if (accessor.getReturnType() == kind) {
                            set(writer, accessor, values);
                            written.add(pair);
                        } else {
                            assertReads(reader, accessor, values);
                        }
                    }
                }
            }
            assertThat(Arrays.stream(kind.getDeclaredMethods()))
                    .filteredOn(method -> !method.getName().equals("wrap") && !Modifier.isStatic(method.getModifiers()))
                    .hasSize(accessors);
            ByteBuffer out = ByteBuffer.allocate(MavlinkFrame.MAX_BYTES);
            new MavlinkEncoder(9, 191, null).encode(writer, out);
            Object readBack = Peer.read(out).getPayload();
            for (String pair : written) {
                assertThat(values(readBack, pair)).as(pair).isEqualTo(values(theirs, pair));
            }
        }
    }

    @Test
    void writesVersion1AndNumbersItsFrames() throws IOException {
        MavlinkEncoder encoder = new MavlinkEncoder(9, 191, null);
        StatusText text = new StatusText().begin(2).append("in ").append(305).append(" s");
        for (int sequence = 0; sequence < 258; sequence++) {
            ByteBuffer out = ByteBuffer.allocate(59);
            assertThat(encoder.encodeVersion1(text, out)).isTrue();
            assertThat(encoder.encodeVersion1(text, out)).as("no room").isFalse();
            assertThat(out.get(2)).isEqualTo((byte) sequence);
            if (sequence == 0) {
                var read = Peer.read(out);
                assertThat(read.getOriginSystemId()).isEqualTo(9);
                assertThat(read.getOriginComponentId()).isEqualTo(191);
                assertThat(read.getPayload()).hasFieldOrPropertyWithValue("text", "in 305 s");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"RTL_ALT", "SIXTEEN_LETTERS_"})
    void asksForAParameterAndKnowsItsAnswerByName(String name) throws IOException {
        ParamRequestRead request = new ParamRequestRead().name("A_LONGER_NAME").name(name);
        assertThat(sent(request.index(-1).targetSystem(7).targetComponent(1)))
                .extracting("paramId", "paramIndex", "targetSystem", "targetComponent")
                .containsExactly(name, -1, 7, 1);
        ParamValue answer = new ParamValue()
                .wrap(Peer.frame(Peer.write(io.dronefleet.mavlink.common.ParamValue.builder()
                        .paramId(name)
                        .paramValue(1500)
                        .paramType(MavParamType.MAV_PARAM_TYPE_INT32)
                        .build())));
        assertThat(answer.value()).isEqualTo(1500);
        assertThat(answer.valueType()).isEqualTo(6);
        assertThat(Stream.of(name, name + "_M", name.substring(0, 5)).filter(answer::isNamed))
                .containsExactly(name);
    }

    @Test
    void writesANamedValue() throws IOException {
        assertThat(sent(new NamedValueInt().name("WEILAN").value(-3)))
                .extracting("name", "value")
                .containsExactly("WEILAN", -3);
    }

    @Test
    void readsTheMissionsChecksumBehindTheFieldsThatTheLibraryKnows() {
        byte[] known = Peer.payload(io.dronefleet.mavlink.common.MissionCurrent.builder()
                .seq(3)
                .total(9)
                .build());
        byte[] payload = Peer.join(known, new byte[] {4, 3, 2, 1});
        MissionProgress progress = new MissionProgress()
                .wrap(Peer.frame(MavlinkPacket.createUnsignedMavlink2Packet(0, 1, 1, 42, 28, payload)
                        .getRawBytes()));
        assertThat(List.of(progress.item(), progress.items(), progress.missionId()))
                .containsExactly(3, 9, 0x01020304);
    }

    @Test
    void refusesToWrapAFrameOfAnotherType() {
        MavlinkFrame frame = Peer.frame(
                Peer.write(io.dronefleet.mavlink.common.VfrHud.builder().build()));
        assertThatThrownBy(() -> new Heartbeat().wrap(frame)).hasMessageContaining("VFR_HUD");
    }

    private static Object sent(MavlinkMessage message) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(MavlinkFrame.MAX_BYTES);
        new MavlinkEncoder(9, 191, null).encode(message, out);
        return Peer.read(out).getPayload();
    }

    private static int length(Class<?> message, boolean withExtensions) {
        return Arrays.stream(message.getMethods())
                .map(method -> method.getAnnotation(MavlinkFieldInfo.class))
                .filter(field -> field != null && (withExtensions || !field.extension()))
                .mapToInt(field -> field.unitSize() * Math.max(1, field.arraySize()))
                .sum();
    }

    private static List<Number> values(Object theirs, String pair) throws ReflectiveOperationException {
        List<Number> values = new ArrayList<>();
        for (String name : pair.substring(pair.indexOf('=') + 1).split(",", -1)) {
            Object field = theirs.getClass().getMethod(name).invoke(theirs);
            for (Object value : field instanceof List<?> list ? list : List.of(field)) {
                if (value instanceof EnumValue<?> choice) {
                    values.add(Integer.toUnsignedLong(choice.value()));
                } else if (value instanceof Float real) {
                    values.add(real);
                } else {
                    values.add(((Number) value).longValue());
                }
            }
        }
        return values;
    }

    private static void assertReads(MavlinkMessage ours, Method getter, List<Number> expected)
            throws ReflectiveOperationException {
        for (int i = 0; i < expected.size(); i++) {
            Number read = (Number) (getter.getParameterCount() == 0 ? getter.invoke(ours) : getter.invoke(ours, i));
            Object comparable = read instanceof Float ? (Object) read : (Object) read.longValue();
            assertThat(comparable).as(getter.getName()).isEqualTo(expected.get(i));
        }
    }

    private static void set(MavlinkMessage ours, Method setter, List<Number> values)
            throws ReflectiveOperationException {
        boolean takesInt = setter.getParameterTypes()[setter.getParameterCount() - 1] == int.class;
        for (int i = 0; i < values.size(); i++) {
            Object value = takesInt ? (Object) values.get(i).intValue() : values.get(i);
            setter.invoke(ours, setter.getParameterCount() == 1 ? new Object[] {value} : new Object[] {i, value});
        }
    }
}
