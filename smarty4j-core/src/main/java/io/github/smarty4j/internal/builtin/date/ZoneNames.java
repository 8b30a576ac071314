package io.github.smarty4j.internal.builtin.date;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names of time zones as PHP, following the tz database, reads and prints them. */
final class ZoneNames {
    private ZoneNames() {}

    static String id(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    /** The JDK invents abbreviations, such as BRT, where the tz database has a number. */
    static String abbreviation(Moment at) {
        String id = id(at.zone);
        if (at.zone instanceof ZoneOffset || id.equals("UTC")) {
            return id;
        }
        String name = TimeZone.getTimeZone(at.zone).getDisplayName(at.isSummerTime(), TimeZone.SHORT, Locale.US);
        name = name.equals("HAST") || name.equals("HADT") ? name.replace("HA", "H") : name;
        if (Abbreviations.IN_USE.contains(name + "=" + at.offset / 60) && !Abbreviations.NUMBERED.contains(id)) {
            return name;
        }
        int minutes = Math.abs(at.offset) / 60;
        String digits = Integer.toString(10_000 + minutes / 60 * 100 + minutes % 60);
        return (at.offset < 0 ? "-" : "+") + digits.substring(1, at.offset % 3600 == 0 ? 3 : 5);
    }

    /** Finds a zone by its abbreviation, military letter or id, in any letter case. */
    static @Nullable ZoneId find(String name) {
        String key = name.toUpperCase(Locale.ROOT);
        Integer minutes = key.length() == 1 ? military(key.charAt(0)) : Abbreviations.MINUTES.get(key);
        if (minutes != null) {
            return ZoneOffset.ofTotalSeconds(minutes * 60);
        }
        String id = Ids.BY_UPPER_CASE.get(key);
        return id == null ? null : ZoneId.of(id);
    }

    private static @Nullable Integer military(char letter) {
        int hours = "YXWVUTSRQPONZABCDEFGHIKLM".indexOf(letter);
        return hours < 0 ? null : (hours - 12) * 60;
    }

    private static final class Abbreviations {
        /** Minutes east of Greenwich. Where a name has several meanings, text is read by the first. */
        private static final String TABLE = """
                UTC=0 GMT=0 UCT=0 WET=0 WEST=60 BST=60 CET=60 CEST=120 MET=60 MEST=120 EET=120 EEST=180 MSK=180 MSD=240
                WAT=60 CAT=120 SAST=120 EAT=180 IST=120 IST=60 IST=330 IDT=180 PKT=300 PKST=360 WIB=420 WITA=480 WIT=540
                HKT=480 HKST=540 JST=540 KST=510 KST=540 AWST=480 AWDT=540 ACST=570 ACDT=630 AEST=600 AEDT=660 ChST=600
                NZST=720 NZDT=780 SST=-660 HST=-600 HDT=-540 AKST=-540 AKDT=-480 PST=-480 PST=480 PDT=-420 MST=-420
                MDT=-360 CST=-360 CST=-300 CST=480 CDT=-300 CDT=-240 EST=-300 EDT=-240 AST=-240 ADT=-180 NST=-210 NDT=-150
                """;

        /** Zones to which the JDK lends a neighbour's abbreviation. */
        static final Set<String> NUMBERED = Set.of(
                "Africa/Casablanca",
                "Africa/El_Aaiun",
                "Antarctica/Casey",
                "Antarctica/Troll",
                "Asia/Colombo",
                "Europe/Minsk",
                "Pacific/Pitcairn");

        static final Set<String> IN_USE = new HashSet<>();
        static final Map<String, Integer> MINUTES = new HashMap<>();

        static {
            for (String entry : TABLE.strip().split("\\s+", -1)) {
                int equals = entry.indexOf('=');
                IN_USE.add(entry);
                MINUTES.putIfAbsent(
                        entry.substring(0, equals).toUpperCase(Locale.ROOT),
                        Integer.valueOf(entry.substring(equals + 1)));
            }
        }
    }

    private static final class Ids {
        static final Map<String, String> BY_UPPER_CASE = ZoneId.getAvailableZoneIds().stream()
                .collect(Collectors.toUnmodifiableMap(id -> id.toUpperCase(Locale.ROOT), id -> id, (a, b) -> a));
    }
}
