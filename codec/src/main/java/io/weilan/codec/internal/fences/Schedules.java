package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.BadInputException;
import io.weilan.core.TimeWindow;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the time periods of ED-269 and ED-318 for one zone. */
final class Schedules {
    private static final int DAY = TimeWindow.Daily.SECONDS_PER_DAY;
    private static final Set<String> MORNING = Set.of("bmct", "sr", "sunrise");
    private static final Set<String> EVENING = Set.of("eect", "ss", "sunset");
    private static final int SOLAR_SLACK_HOURS = 2;

    private final ZoneId zone;
    private final boolean restricts;
    private final Consumer<String> warn;
    private final double lonDegrees;
    private final List<TimeWindow> windows = new ArrayList<>();

    Schedules(ZoneId zone, boolean restricts, double lonDegrees, Consumer<String> warn) {
        this.zone = zone;
        this.restricts = restricts;
        this.lonDegrees = lonDegrees;
        this.warn = warn;
    }

    /** An empty list means "never". Only an allowed area can get that result. */
    List<TimeWindow> read(Json periods) {
        if (periods.isBlank() || !periods.item(0).isPresent()) {
            return List.of(TimeWindow.Dated.ALWAYS);
        }
        periods.items().forEach(this::period);
        return windows;
    }

    private void period(Json period) {
        if (!period.isObject()) {
            throw period.refuse("must be a list of time periods");
        }
        if (restricts
                && !period.get("permanent").isBlank()
                && period.get("permanent").flag()) {
            windows.add(TimeWindow.Dated.ALWAYS);
            return;
        }
        TimeWindow.Dated span = Times.parseSpan(
                period.get("startDateTime", "begin").text(),
                period.get("endDateTime", "end").text(),
                zone);
        Json schedule = period.get("schedule", "dailyPeriod");
        if (schedule.isBlank() || !schedule.item(0).isPresent()) {
            windows.add(span);
        } else {
            schedule.items().forEach(daily -> daily(daily, span));
        }
    }

    private void daily(Json daily, TimeWindow.Dated span) {
        if (!daily.isObject()) {
            throw daily.refuse("must be a list of daily periods");
        }
        FenceList.requireRoom(windows.size());
        Set<DayOfWeek> days = days(daily.get("day", "days"));
        String begin = moment(daily, "start");
        String end = moment(daily, "end");
        if (isEvent(begin) || isEvent(end)) {
            daylight(days, MORNING.contains(Texts.key(begin)) && EVENING.contains(Texts.key(end)), span);
        } else if (begin.isEmpty() && end.isEmpty() && days.size() == DayOfWeek.values().length) {
            windows.add(span);
        } else {
            hours(
                    Times.parseTimeOfDay(begin.isEmpty() ? "00:00" : begin),
                    Times.parseTimeOfDay(end.isEmpty() ? "24:00" : end),
                    days,
                    span);
        }
    }

    private static String moment(Json daily, String which) {
        Json event = daily.get(which + "Event");
        return (event.isBlank() ? daily.get(which + "Time") : event).text().strip();
    }

    private static boolean isEvent(String moment) {
        return !moment.isEmpty() && moment.chars().noneMatch(Character::isDigit);
    }

    private void hours(Times.TimeOfDay begin, Times.TimeOfDay end, Set<DayOfWeek> days, TimeWindow.Dated span) {
        ZoneOffset endOffset = end.offset();
        ZoneOffset named = begin.offset() != null ? begin.offset() : endOffset;
        List<ZoneOffset> offsets = named != null ? List.of(named) : offsetsOfZone();
        if (offsets.size() > 1) {
            if (!restricts) {
                throw new BadInputException("daily hours in " + zone + " move with summer time; give their offset");
            }
            warn.accept("daily hours that name no offset are widened to cover both summer and winter time");
        }
        for (ZoneOffset offset : offsets) {
            int shift = endOffset == null ? 0 : offset.getTotalSeconds() - endOffset.getTotalSeconds();
            int beginSecond = (begin.millisOfDay() + (restricts ? 0 : 999)) / 1000;
            int endSecond = (end.millisOfDay() + (restricts ? 999 : 0)) / 1000;
            windows.add(new TimeWindow.Daily(
                    beginSecond, shift == 0 ? endSecond : Math.floorMod(endSecond + shift, DAY), days, offset, span));
        }
    }

    private List<ZoneOffset> offsetsOfZone() {
        List<ZoneOffset> seasonal = zone.getRules().getTransitionRules().stream()
                .map(rule -> rule.getOffsetAfter())
                .distinct()
                .toList();
        return seasonal.isEmpty()
                ? List.of(zone.getRules().getOffset(Instant.parse("2100-01-01T00:00:00Z")))
                : seasonal;
    }

    /** A time window cannot follow the sun. So daytime becomes the whole local day, and night also the days around. */
    private void daylight(Set<DayOfWeek> days, boolean daytime, TimeWindow.Dated span) {
        if (!restricts) {
            warn.accept("hours that follow the sun cannot be expressed; the zone allows nothing during them");
            return;
        }
        warn.accept("hours that follow the sun cannot be expressed; the restriction is widened to whole days");
        Set<DayOfWeek> covered = EnumSet.copyOf(days);
        if (!daytime) {
            days.forEach(day -> covered.addAll(List.of(day.minus(1), day.plus(1))));
        }
        if (covered.size() == DayOfWeek.values().length) {
            windows.add(span);
            return;
        }
        int solarHours = (int) Math.round(lonDegrees / 15);
        for (int slack : List.of(-SOLAR_SLACK_HOURS, SOLAR_SLACK_HOURS)) {
            windows.add(new TimeWindow.Daily(0, DAY, covered, ZoneOffset.ofHours(solarHours + slack), span));
        }
    }

    private Set<DayOfWeek> days(Json names) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (Json name : names.items()) {
            String word = Texts.key(name.text()).toUpperCase(Locale.ROOT);
            Optional<DayOfWeek> day = Arrays.stream(DayOfWeek.values())
                    .filter(each -> word.length() >= 2 && each.name().startsWith(word))
                    .findFirst();
            if (day.isEmpty() && !word.equals("ANY")) {
                if (!restricts) {
                    throw name.refuse(Texts.quote(name.text()) + " is not MON to SUN, or ANY");
                }
                warn.accept("the unknown day " + Texts.quote(name.text()) + " is read as every day");
            }
            days.addAll(day.map(EnumSet::of).orElseGet(() -> EnumSet.allOf(DayOfWeek.class)));
        }
        return days.isEmpty() ? EnumSet.allOf(DayOfWeek.class) : days;
    }
}
