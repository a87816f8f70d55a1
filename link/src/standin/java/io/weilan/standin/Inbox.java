package io.weilan.standin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Everything that a stand-in cloud was sent. Any thread may use it; each list is a copy. */
public final class Inbox {
    private final List<CloudMessage> messages = new ArrayList<>();
    private final Map<String, SortedMap<Long, CloudMessage>> reports = new HashMap<>();
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Integer> recordCounts = new HashMap<>();
    private int duplicates;

    /** In order of arrival, with repeats, whatever was answered. */
    public synchronized List<CloudMessage> all() {
        return List.copyOf(messages);
    }

    /** Those with one {@code msg_id}, in order of arrival, with repeats, whatever was answered. */
    public List<CloudMessage> withId(int id) {
        return filter(all(), message -> message.id() == id);
    }

    /** The flight records, alarms and progress notices that the cloud accepted, once each, in order of {@code seq}. */
    public synchronized List<CloudMessage> reports(String regno) {
        return List.copyOf(reports.getOrDefault(regno, new TreeMap<>()).values());
    }

    /** The flight records among {@link #reports}. */
    public List<CloudMessage> records(String regno) {
        return filter(reports(regno), message -> message.id() == CloudMessage.FLIGHT_RECORD);
    }

    public synchronized int recordCount(String regno) {
        return recordCounts.getOrDefault(regno, 0);
    }

    /** How many accepted reports had come before. */
    public synchronized int duplicates() {
        return duplicates;
    }

    /** What an aircraft must never do: send unreadable JSON, or use one {@code seq} for two different reports. */
    public synchronized List<String> faults() {
        return List.copyOf(faults);
    }

    synchronized void add(CloudMessage message, boolean accepted) {
        messages.add(message);
        if (!accepted || message.seq() < 0) {
            return;
        }
        CloudMessage first = reports.computeIfAbsent(message.regno(), regno -> new TreeMap<>())
                .putIfAbsent(message.seq(), message);
        if (first == null) {
            recordCounts.merge(message.regno(), message.id() == CloudMessage.FLIGHT_RECORD ? 1 : 0, Integer::sum);
        } else if (first.data().equals(message.data())) {
            duplicates++;
        } else {
            faults.add("one seq for two reports: " + first.data() + " and " + message.data());
        }
    }

    synchronized void fault(String text) {
        faults.add(text);
    }

    private static List<CloudMessage> filter(List<CloudMessage> messages, Predicate<CloudMessage> wanted) {
        return messages.stream().filter(wanted).toList();
    }
}
