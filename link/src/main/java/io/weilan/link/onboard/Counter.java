package io.weilan.link.onboard;

import io.weilan.link.journal.JournalCounter;
import io.weilan.link.mqtt.MqttCounter;
import io.weilan.link.uplink.LinkCounter;
import java.util.function.ToLongFunction;

/**
 * What {@link Onboard#count} gives. A report is a flight record, an alarm or a progress notice. Counts run from the
 * start, unless one says otherwise. Later releases may add more.
 *
 * <p>Immutable, so any thread may use it; it allocates nothing.
 */
public enum Counter {
    RECORDS_MADE(LinkCounter.RECORDS_MADE),
    ALARMS_MADE(LinkCounter.ALARMS_MADE),
    /** Over the life of the data folder. It is the sum of the next four, except while a report moves between them. */
    REPORTS_ACCEPTED(JournalCounter.ACCEPTED),
    /** Over the life of the data folder. */
    REPORTS_DELIVERED(JournalCounter.DELIVERED),
    /** The backlog now. */
    REPORTS_WAITING(JournalCounter.WAITING),
    /** Given up because the cloud kept refusing them, over the life of the data folder. They stay in the journal. */
    REPORTS_SET_ASIDE(JournalCounter.SET_ASIDE),
    /** Lost to a full queue, the size cap or a damaged disk, over the life of the data folder. */
    REPORTS_DROPPED(wiring -> Math.max(
            0, wiring.dialects.count(JournalCounter.DROPPED) - wiring.dialects.count(JournalCounter.SET_ASIDE))),
    /** Delivered from the backlog, not live. */
    REPORTS_BACKFILLED(LinkCounter.REPORTS_BACKFILLED),
    /** The cloud's refusals, repeats included. */
    REPORTS_REFUSED(LinkCounter.REPORTS_REFUSED),
    /** Reads and writes of the journal that failed. */
    DISK_ERRORS(JournalCounter.DISK_FAULTS),
    CONNECTS(MqttCounter.CONNECTS),
    FAILED_CONNECTS(MqttCounter.FAILED_ATTEMPTS),
    DISCONNECTS(MqttCounter.DISCONNECTS),
    MESSAGES_SENT(MqttCounter.PUBLISHED),
    MESSAGES_RECEIVED(MqttCounter.RECEIVED),
    /** Of MQTT, without what TLS adds. */
    BYTES_SENT(MqttCounter.BYTES_SENT),
    BYTES_RECEIVED(MqttCounter.BYTES_RECEIVED),
    HEARTBEATS_SENT(LinkCounter.HEARTBEATS_SENT),
    HEARTBEATS_ANSWERED(LinkCounter.HEARTBEATS_ANSWERED),
    LINK_LOSSES(LinkCounter.LINK_LOSSES),
    ACCESS_REFUSALS(LinkCounter.ACCESS_REFUSALS),
    /** Requests and reports that went unanswered for their timeout. */
    TIMEOUTS(LinkCounter.TIMEOUTS),
    FENCE_UPDATES(LinkCounter.FENCE_UPDATES),
    FENCE_UPDATE_FAILURES(LinkCounter.FENCE_UPDATE_FAILURES),
    COMMANDS_ACCEPTED(LinkCounter.COMMANDS_ACCEPTED),
    /** Messages from the cloud that were refused without reaching the listener. */
    COMMANDS_REFUSED(LinkCounter.COMMANDS_REFUSED),
    /** Messages from the cloud that had come before. */
    DUPLICATES(LinkCounter.DUPLICATES),
    /** Replies that match no pending request. */
    STRAY_REPLIES(LinkCounter.STRAY_REPLIES),
    /** Messages from the cloud that could not be read, or were too large. */
    BAD_MESSAGES(LinkCounter.BAD_MESSAGES),
    /** Events that the listener was too slow to be given. */
    EVENTS_DROPPED(wiring -> wiring.events.dropped()),
    /** Steps of the link that threw. Each is a fault in Weilan, or a full heap. */
    LINK_ERRORS(LinkCounter.LINK_ERRORS);

    @SuppressWarnings("ImmutableEnumChecker") // each is a function without state
    final ToLongFunction<Wiring> source;

    Counter(ToLongFunction<Wiring> source) {
        this.source = source;
    }

    Counter(LinkCounter counter) {
        this(wiring -> wiring.dialects.count(counter));
    }

    Counter(JournalCounter counter) {
        this(wiring -> wiring.dialects.count(counter));
    }

    Counter(MqttCounter counter) {
        this(wiring -> wiring.dialects.session().count(counter));
    }
}
