package io.weilan.codec.autotest;

import io.weilan.core.Flag;

/**
 * One network card of table B.16, as a part of {@link TestValues}.
 *
 * <p>Any thread may use it. No method allocates.
 */
public final class NetCard {
    /** Immutable; any thread; allocates nothing. */
    public enum Kind {
        UNKNOWN,
        WIFI,
        WIRED,
        LTE
    }

    /**
     * What seldom changes. Immutable; any thread; making one allocates.
     *
     * @param main whether it is the main card and not a backup
     * @param mobileNetworkCode such as "02"; empty when not known
     */
    public record Label(Kind kind, String name, Flag main, String mobileNetworkCode, Flag simInserted) {
        public static final Label UNKNOWN = new Label(Kind.UNKNOWN, "", Flag.UNKNOWN, "", Flag.UNKNOWN);

        public Label {
            AtomicDoubles.shortText("a card's name with its network code", name + mobileNetworkCode);
        }
    }

    private volatile Label label = Label.UNKNOWN;
    private volatile Flag connected = Flag.UNKNOWN;
    private volatile double delayMillis = Double.NaN;
    private volatile double signalQuality = Double.NaN;

    NetCard() {}

    public NetCard label(Label value) {
        label = value;
        return this;
    }

    public Label label() {
        return label;
    }

    public NetCard connected(Flag value) {
        connected = value;
        return this;
    }

    public Flag connected() {
        return connected;
    }

    public NetCard delayMillis(double value) {
        delayMillis = value;
        return this;
    }

    public double delayMillis() {
        return delayMillis;
    }

    /** From 0 to 31, as a modem answers {@code AT+CSQ}; any other value, such as its 99, is not known. */
    public NetCard signalQuality(double value) {
        signalQuality = value >= 0 && value <= 31 ? value : Double.NaN;
        return this;
    }

    public double signalQuality() {
        return signalQuality;
    }
}
