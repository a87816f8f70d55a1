package io.weilan.link.autopilot.parameters;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MessageType;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.codec.mavlink.wire.ParamRequestRead;
import io.weilan.codec.mavlink.wire.ParamValue;
import io.weilan.link.autopilot.port.Sender;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Asks for each {@link Parameter} under every name that it may have, and then goes slowly round them for ever, so that
 * a change or a lost answer is noticed. It never sets one. For the control thread; it allocates nothing.
 */
public final class ParameterReader {
    private static final long FIRST_GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(40);
    private static final long LATER_GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    /** An autopilot says nothing of a name that it does not have, so the quick rounds end after this many. */
    private static final int QUICK_ROUNDS = 3;

    private static final int TYPE_REAL32 = 9;

    private static final class Entry {
        final Parameter parameter;
        final Parameter.Name name;
        boolean answered;

        Entry(Parameter parameter, Parameter.Name name) {
            this.parameter = parameter;
            this.name = name;
        }
    }

    private final Sender sender;
    private final VehicleStatus status;
    private final Entry[] entries = Stream.of(Parameter.values())
            .flatMap(parameter -> parameter.names.stream().map(name -> new Entry(parameter, name)))
            .toArray(Entry[]::new);
    private final double[] values = new double[Parameter.values().length];
    private final ParamRequestRead request = new ParamRequestRead().index(-1);
    private final ParamValue answer = new ParamValue();
    private int next;
    private int rounds;
    private long askedNanos;

    public ParameterReader(Sender sender, VehicleStatus status) {
        this.sender = sender;
        this.status = status;
        Arrays.fill(values, Double.NaN);
    }

    /** NaN if the autopilot has not given it. */
    public double get(Parameter parameter) {
        return values[slot(parameter)];
    }

    /** Whether a value that is still missing is one that this autopilot does not have. */
    public boolean isComplete() {
        return rounds >= QUICK_ROUNDS;
    }

    /** The autopilot is new or has rebooted. The old values stand until it answers. */
    public void restart(long nowNanos) {
        for (Entry entry : entries) {
            entry.answered = false;
        }
        next = 0;
        rounds = 0;
        askedNanos = nowNanos;
    }

    public void accept(MavlinkFrame frame) {
        if (frame.type() != MessageType.PARAM_VALUE) {
            return;
        }
        answer.wrap(frame);
        boolean bits = status.firmware() == Firmware.PX4 && answer.valueType() != TYPE_REAL32;
        double value = bits ? (double) Float.floatToRawIntBits(answer.value()) : answer.value();
        for (Entry entry : entries) {
            if (entry.name.firmware() == status.firmware()
                    && answer.isNamed(entry.name.text())
                    && Double.isFinite(value)) {
                entry.answered = true;
                values[slot(entry.parameter)] = value * entry.name.factor();
            }
        }
    }

    public void doWork(long nowNanos) {
        if (nowNanos - askedNanos < (isComplete() ? LATER_GAP_NANOS : FIRST_GAP_NANOS)) {
            return;
        }
        askedNanos = nowNanos;
        while (next < entries.length) {
            Entry entry = entries[next++];
            if (entry.name.firmware() == status.firmware() && isWanted(entry)) {
                sender.sendIfIdle(request.name(entry.name.text())
                        .targetSystem(sender.systemId())
                        .targetComponent(sender.componentId()));
                return;
            }
        }
        next = 0;
        rounds = Math.min(rounds + 1, QUICK_ROUNDS);
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would box each value.
    private static int slot(Parameter parameter) {
        return parameter.ordinal();
    }

    private boolean isWanted(Entry entry) {
        return isComplete() ? entry.answered || Double.isNaN(get(entry.parameter)) : !entry.answered;
    }
}
