package io.weilan.cli.cloud;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Angles;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.Position;
import io.weilan.link.mqtt.Topic;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.FenceTable;
import io.weilan.standin.StandInCloud;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Turns lines of text into the messages of a stand-in cloud, and prints what comes back. */
final class CloudConsole {
    static final String ORDERS = """
            Orders, one a line:
              land|hold|resume|return|slow-down REGNO
              take-off|forbid-take-off|allow-take-off|stop-motors REGNO
              leave REGNO SECONDS
              go-to REGNO LAT LON METRES     metres above sea level
              notice|alarm REGNO TEXT
              area WHEN LAT LON METRES       close a circle; WHEN is now, 1h or 3h
              push WHEN FILE                 close each restriction in a fence file
              fences FILE                    replace the fences given on request
              wait REGNO                     until that aircraft is online
              quit                           once the replies are in""";

    /** In the order of {@code atcType} in MH/T 2011 table 18. */
    private static final List<String> COMMANDS = List.of(
            "leave",
            "land",
            "hold",
            "resume",
            "take-off",
            "return",
            "stop-motors",
            "go-to",
            "forbid-take-off",
            "allow-take-off",
            "slow-down");

    /** In the order of {@code cmd} in table 19. */
    private static final List<String> DEADLINES = List.of("now", "1h", "3h");

    private static final int SHAPED_AREA = 1;
    private static final int ROUND_AREA = 2;
    /** A little longer than an aircraft waits, by default, for the outcome of a command. */
    private static final int REPLY_SECONDS = 35;

    private final StandInCloud cloud;
    private final ReadOptions readOptions;
    private final FenceTable table;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, CompletableFuture<String>> online = new ConcurrentHashMap<>();
    private final List<CompletableFuture<Boolean>> answered = new ArrayList<>();

    CloudConsole(StandInCloud cloud, ReadOptions readOptions, ZoneId zone, PrintWriter out, PrintWriter err) {
        this.cloud = cloud;
        this.readOptions = readOptions;
        this.table = new FenceTable(zone);
        this.out = out;
        this.err = err;
        cloud.forgetful().onMessage(this::show).answer(CloudMessage.FENCE_UPDATE, request -> table.answer());
    }

    void offer(FenceData fences) {
        long version = table.replace(fences.fences(), System.currentTimeMillis());
        ReadingOptions.warn(fences.warnings(), err);
        err.println("weilan: offering " + fences.fences().size() + " fences as version " + version);
    }

    /**
     * Returns whether the orders ended with {@code quit}.
     *
     * @param script the file that the lines come from; without one, a wrong order is reported and skipped
     */
    boolean obey(BufferedReader lines, @Nullable Path script) throws IOException {
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            String order = line.strip();
            if (order.equalsIgnoreCase("quit")) {
                return true;
            }
            try {
                if (!order.isEmpty() && !order.startsWith("#")) {
                    obey(order);
                }
            } catch (BadInputException problem) {
                if (script != null) {
                    throw problem.at(script + ", line " + number);
                }
                err.println("weilan: " + problem.getMessage());
            }
        }
        return false;
    }

    /** Returns whether every order was answered, with a yes or a no. */
    boolean awaitReplies() {
        return answered.stream().filter(reply -> !reply.join()).count() == 0;
    }

    private void obey(String order) {
        String verb = order.split("(?U)\\s+", 2)[0].toLowerCase(Locale.ROOT);
        switch (verb) {
            case "help" -> err.println(ORDERS);
            case "wait" -> onlineSignal(regno(words(order, "REGNO"))).join();
            case "fences" -> offer(read(words(order, "FILE").get(0)));
            case "push" -> push(order, words(order, "WHEN FILE"));
            case "area" -> {
                List<String> words = words(order, "WHEN LAT LON METRES");
                ObjectNode area = area(words.get(0), ROUND_AREA).setAll(point(words));
                expect(
                        order,
                        cloud.broadcast(
                                CloudMessage.AREA_CONTROL,
                                area.put("areaRadius", Math.round(positive(words.get(3)) * 100))));
            }
            case "notice" ->
                tell(order, CloudMessage.NOTICE, StandInCloud.object().put("infoType", 0));
            case "alarm" ->
                tell(order, CloudMessage.ZONE_ALARM, StandInCloud.object().put("level", 1));
            default -> command(order, verb);
        }
    }

    private void command(String order, String verb) {
        if (!COMMANDS.contains(verb)) {
            throw new BadInputException(Texts.quote(verb) + " is not an order; 'help' lists them");
        }
        ObjectNode fields = StandInCloud.object().put("atcType", COMMANDS.indexOf(verb) + 1);
        List<String> words;
        if (verb.equals("leave")) {
            words = words(order, "REGNO SECONDS");
            fields.put("timout", Math.round(positive(words.get(1))));
        } else if (verb.equals("go-to")) {
            words = words(order, "REGNO LAT LON METRES");
            fields.set("loc", point(words).put("alt", Math.round(Numbers.parse(words.get(3)) * 100)));
        } else {
            words = words(order, "REGNO");
        }
        expect(order, cloud.command(regno(words), fields));
    }

    private void tell(String order, int messageId, ObjectNode fields) {
        List<String> words = words(order, "REGNO TEXT");
        expect(order, cloud.send(regno(words), messageId, fields.put("content", words.get(1))));
    }

    /** An aircraft chooses when to ask for fences. Only an area control can send it a fence at once. */
    private void push(String order, List<String> words) {
        ObjectNode area = area(words.get(0), SHAPED_AREA);
        List<ObjectNode> spaces = new ArrayList<>();
        for (Fence fence : read(words.get(1)).fences()) {
            if (fence.kind() != FenceKind.OPEN) {
                spaces.addAll(table.entriesOf(fence.withWindows(List.of())));
            }
        }
        if (spaces.isEmpty()) {
            throw new BadInputException(words.get(1) + " holds no restriction");
        }
        for (ObjectNode space : spaces) {
            expect(
                    order,
                    cloud.broadcast(CloudMessage.AREA_CONTROL, area.deepCopy().set("space", space)));
        }
    }

    private void expect(String order, CompletableFuture<CloudMessage> reply) {
        answered.add(reply.orTimeout(REPLY_SECONDS, SECONDS).handle((message, silence) -> {
            String outcome =
                    message == null ? "no reply" : message.regno() + " says " + message.code() + " " + message.text();
            err.println("weilan: " + Texts.printable(order + ": " + outcome));
            return message != null;
        }));
    }

    private void show(CloudMessage message) {
        out.println(message.json());
        // An aircraft sends nothing else until it has heard that its access check passed.
        if (message.id() != CloudMessage.ACCESS_CHECK) {
            onlineSignal(message.regno()).complete(message.regno());
        }
    }

    private CompletableFuture<String> onlineSignal(String regno) {
        return online.computeIfAbsent(regno, key -> new CompletableFuture<>());
    }

    private FenceData read(String file) {
        try {
            return FenceFiles.read(Path.of(file), readOptions);
        } catch (IOException | InvalidPathException problem) {
            throw new BadInputException("cannot read " + Texts.quote(file), problem);
        }
    }

    /** The words after the verb. A TEXT or a FILE at the end takes the rest of the line. */
    private static List<String> words(String order, String form) {
        int count = form.split(" ", -1).length;
        boolean openEnded = form.endsWith("TEXT") || form.endsWith("FILE");
        List<String> words = List.of(order.split("(?U)\\s+", openEnded ? count + 1 : -1));
        if (words.size() != count + 1) {
            throw new BadInputException("write it as: " + Texts.printable(words.get(0)) + " " + form);
        }
        return words.subList(1, words.size());
    }

    private static String regno(List<String> words) {
        return Topic.level("the registration", words.get(0));
    }

    private static ObjectNode area(String when, int areaType) {
        int index = DEADLINES.indexOf(when.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException("an area closes now, 1h or 3h from now, not " + Texts.quote(when));
        }
        return StandInCloud.object().put("cmd", index + 1).put("areaType", areaType);
    }

    /** The position in four words that end in LAT LON METRES. */
    private static ObjectNode point(List<String> words) {
        return FenceTable.point(
                Position.ofDegrees(Angles.parseLatitude(words.get(1)), Angles.parseLongitude(words.get(2))));
    }

    private static double positive(String word) {
        double value = Numbers.parse(word);
        if (!(value > 0)) {
            throw new BadInputException(Texts.quote(word) + " must be above 0");
        }
        return value;
    }
}
