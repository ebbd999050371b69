import java.util.concurrent.Callable;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class NewDates {
    static String describe(Duration d) {
        return d + " " + d.toMillis() + " " + d.getSeconds() + " " + d.getNano() + " " + d.toMinutes() + " " + d.hashCode();
    }
    static void show(Callable<Object> work) {
        try {
            System.out.println(work.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        for (String text : "PT0S PT-0.5S P2DT3H4M5.06S -PT90M PT1M-1S PT P1Y".split(" "))
            show(() -> describe(Duration.parse(text)));
        show(() -> Duration.ofDays(Long.MAX_VALUE));
        show(() -> Duration.of(1, ChronoUnit.MONTHS));
        show(() -> Duration.ofMinutes(7).dividedBy(Duration.ofSeconds(50)) + " " + Duration.ofSeconds(10).dividedBy(3).minusMillis(5));
        show(() -> Instant.ofEpochMilli(Long.MIN_VALUE) + " " + Instant.ofEpochMilli(Long.MAX_VALUE) + " " + Instant.MAX + " " + LocalDate.MIN);
        show(() -> Instant.MAX.plusSeconds(1));
        show(() -> Instant.EPOCH.plus(1, ChronoUnit.MONTHS));
        show(() -> Instant.EPOCH.get(ChronoField.YEAR));
        show(() -> DateTimeFormatter.ofPattern("yyyy-MM-dd").format(Instant.EPOCH));
        show(() -> DateTimeFormatter.ofPattern("HH:mm").format(LocalDate.EPOCH));
        show(() -> DateTimeFormatter.ofPattern("yyyy HH:mm").withZone(ZoneId.of("GMT+8")).format(Instant.EPOCH));
        show(() -> LocalDateTime.from(Instant.EPOCH));
        show(() -> Duration.between(LocalDate.EPOCH, LocalDate.EPOCH));
        show(() -> LocalDate.of(2023, 2, 29));
        show(() -> LocalDate.of(2023, Month.APRIL, 31));
        show(() -> LocalDate.of(2023, 13, 1));
        show(() -> LocalDate.of(2023, 1, 32));
        show(() -> LocalTime.of(24, 0));
        show(() -> LocalTime.of(23, 30).plusHours(2).minusNanos(1000) + " " + LocalTime.NOON.until(LocalTime.MIN, ChronoUnit.MINUTES));
        show(() -> LocalDate.EPOCH.plus(Duration.ofDays(1)));
        show(() -> ZonedDateTime.of(2024, 3, 31, 2, 30, 0, 0, ZoneId.of("Europe/Berlin")));
        show(() -> LocalDateTime.of(2024, 10, 27, 2, 30).atZone(ZoneId.of("Europe/Berlin")).plusHours(1).withMinute(5));
        show(() -> DayOfWeek.of(8));
        show(() -> Month.MAY.plus(9) + " " + DayOfWeek.MONDAY.minus(1).getDisplayName(TextStyle.FULL, Locale.CHINA) + " " + ChronoUnit.HALF_DAYS);
        for (String id : "Z +8 +08:30 -0330 UTC GMT+8 UTC+00:00 GMT+8:00 +8:00 +19 CST asia/shanghai Asia/Beijing Etc/GMT-8 a x!".split(" "))
            show(() -> ZoneId.of(id) + " " + Instant.EPOCH.atZone(ZoneId.of(id)));
        for (String pattern : "yyyy-MM-ddTHH|ddd|'open|a]|#|yyyy''MM'o''c'".split("\\|"))
            show(() -> DateTimeFormatter.ofPattern(pattern).format(LocalDate.EPOCH));
        for (String text : "2024-01-02T03:04:05Z|2024-01-02t03:04:05.123456+08:00|2024-01-02T03:04Z|2024-01-02 03:04:05|2024-02-30T00:00:00Z|2024-01-02T03:04:05|2024-1-2|2024-01-02T03:04:05+01:00[Europe/Paris]".split("\\|")) {
            show(() -> Instant.parse(text));
            show(() -> LocalDateTime.parse(text));
            show(() -> ZonedDateTime.parse(text));
            show(() -> OffsetDateTime.parse(text));
        }
        String[] cases = {
            "yyyy-MM-dd HH:mm:ss|2024-02-30 24:00:00", "yyyy-MM-dd HH:mm:ss|2024-13-01 00:00:00", "yyyy-MM-dd HH:mm:ss|2024-01-01 25:00:00",
            "yyyy-MM-dd HH:mm:ss|2024-01-01 00:00:00.5", "yyyy-MM-dd|2024-01-01", "yyyyMMddHHmmssSSS|20240102030405006", "yy/M/d H:m|24/1/2 3:4",
            "dd/MMM/yyyy:HH:mm:ss Z|17/May/2015:10:05:03 +0000", "dd MMM yyyy HH|17 may 2015 10", "EEE MMMM d yyyy h:mm a|Tue January 2 2024 12:05 AM",
            "EEE yyyy-MM-dd HH|Mon 2024-01-02 01", "yyyy-MM-dd[ HH[:mm]]|2024-01-02 03", "yyyy-MM-dd HH:mm:ss.SSS|2024-01-02 03:04:05.6", "yyyy-MM-dd HH|",
            "yyyy-MM-dd HH|12024-01-02 03", "yyyy年M月d日 H时|2024年1月2日 3时",
        };
        for (String each : cases) {
            String[] parts = each.split("\\|", -1);
            show(() -> LocalDateTime.parse(parts[1], DateTimeFormatter.ofPattern(parts[0])));
        }
        show(() -> DateTimeFormatter.ofPattern("yyyy-MM-dd HH").withZone(ZoneOffset.ofHours(8)).parse("2024-01-02 03", Instant::from));
        Random random = new Random(1);
        String[] zones = {"UTC", "Asia/Shanghai", "America/New_York", "Europe/London", "Australia/Sydney", "+05:30"};
        ChronoUnit[] units = ChronoUnit.values();
        ChronoField[] fields = ChronoField.values();
        DateTimeFormatter all = DateTimeFormatter.ofPattern("G yy u YYYY-ww e Q D MMM MMMM E EEEE a h K k SSSSSS n A X xx XXX Z VV z");
        for (int i = 0; i < 40; i++) {
            ZonedDateTime a = Instant.ofEpochMilli((long) (random.nextDouble() * 2e12)).atZone(ZoneId.of(zones[i % 6]));
            ZonedDateTime b = a.plusSeconds(random.nextInt() / (i + 1)).withZoneSameInstant(ZoneOffset.UTC);
            ChronoUnit unit = units[2 + i % 11];
            ChronoField field = fields[i % 27];
            LocalDate day = a.toLocalDate();
            show(() -> a + " " + a.format(all) + " " + a.format(DateTimeFormatter.ISO_DATE_TIME) + " " + a.hashCode() + " " + a.toInstant().hashCode());
            show(() -> unit.between(a, b) + " " + a.minus(3, unit) + " " + Period.between(day, b.toLocalDate()) + " " + Duration.between(a, b));
            show(() -> field + " " + a.getLong(field) + " " + a.with(field, 1) + " " + a.toLocalDateTime().compareTo(b.toLocalDateTime()));
            show(() -> day.with(TemporalAdjusters.lastDayOfMonth()) + " " + day.with(TemporalAdjusters.previous(DayOfWeek.MONDAY)) + " " + day.with(DayOfWeek.SUNDAY));
        }
    }
}
