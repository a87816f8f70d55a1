package io.weilan.codec.autotest;

import io.weilan.core.Flag;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the integrator supplies for the reports of B.5. A value set here is sent in place of the autopilot's, and stays
 * until it is set again. NaN, an empty text and {@code UNKNOWN} clear it. A value with no source is left out.
 *
 * <p>Any thread may use it. Only making one allocates. A text has at most 64 characters.
 */
public final class TestValues {
    public static final int ACTUATORS = 16;
    public static final int BATTERIES = 4;
    public static final int NET_CARDS = 4;

    /** The sub-mode of table B.10. Immutable; any thread; allocates nothing. */
    public enum Phase {
        UNKNOWN,
        TAKE_OFF,
        CRUISE,
        LANDING
    }

    private final AtomicDoubles quantities = new AtomicDoubles(Quantity.values().length);
    private final AtomicDoubles actuators = new AtomicDoubles(ACTUATORS);
    private final List<Battery> batteries =
            Stream.generate(Battery::new).limit(BATTERIES).toList();
    private final List<NetCard> netCards =
            Stream.generate(NetCard::new).limit(NET_CARDS).toList();
    private volatile String weather = "";
    private volatile Flag emergency = Flag.UNKNOWN;
    private volatile Phase phase = Phase.UNKNOWN;

    /** With nothing known. */
    public TestValues() {}

    @SuppressWarnings("EnumOrdinal") // The slots are never stored.
    public TestValues set(Quantity quantity, double value) {
        quantities.set(quantity.ordinal(), value);
        return this;
    }

    @SuppressWarnings("EnumOrdinal")
    public double get(Quantity quantity) {
        return quantities.get(quantity.ordinal());
    }

    /** The pulse width of a main actuator, counted from 0. */
    public TestValues actuatorMicros(int actuator, double micros) {
        actuators.set(actuator, micros);
        return this;
    }

    public double actuatorMicros(int actuator) {
        return actuators.get(actuator);
    }

    /** Counted from 0, as MAVLink counts them; fill it in place. */
    public Battery battery(int index) {
        return batteries.get(index);
    }

    /** Counted from 0; fill it in place. */
    public NetCard netCard(int index) {
        return netCards.get(index);
    }

    /** In words, such as 晴. */
    public TestValues weather(String words) {
        weather = AtomicDoubles.shortText("the weather", words);
        return this;
    }

    public String weather() {
        return weather;
    }

    /** The main mode of table B.10. */
    public TestValues emergency(Flag value) {
        emergency = value;
        return this;
    }

    public Flag emergency() {
        return emergency;
    }

    public TestValues phase(Phase value) {
        phase = value;
        return this;
    }

    public Phase phase() {
        return phase;
    }
}
