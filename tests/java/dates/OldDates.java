import java.util.concurrent.Callable;
import java.sql.Timestamp;
import java.text.*;
import java.time.*;
import java.util.*;

public class OldDates {
    static void show(Callable<Object> work) {
        try {
            System.out.println(work.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        for (long time : new long[] {0, -1, 1700000000120L, Long.MIN_VALUE, Long.MAX_VALUE, -30000000000000L})
            show(() -> new Timestamp(time) + " | " + new Date(time) + " | " + new SimpleDateFormat("G yyyy-MM-dd HH:mm:ss.SSS").format(time));
        for (String text : "2024-1-2 3:4:5.06|2024-01-02|2024-02-31 25:00:00|2024-01-02T03:04:05".split("\\|"))
            show(() -> Timestamp.valueOf(text) + " " + Timestamp.valueOf(text).toLocalDateTime());
        show(() -> java.sql.Date.valueOf("2024-2-3") + " " + java.sql.Time.valueOf("3:04:05") + " " + new Date(124, 1, 30).getDate());
        show(() -> new java.sql.Date(0).toInstant());
        show(() -> new SimpleDateFormat("yyyy-MM-ddTHH"));
        show(() -> new SimpleDateFormat("yyyy").format("text"));
        show(() -> new SimpleDateFormat().format(0) + " | " + DateFormat.getDateTimeInstance().format(new Date(0)));
        show(() -> new SimpleDateFormat("MMM MMMM E EEEE a", Locale.CHINA).format(0));
        for (String id : "GMT+8 GMT+08:00 GMT-0330 UTC+8 Asia/Beijing CTT EST PST GMT+0".split(" "))
            show(() -> TimeZone.getTimeZone(id).getID() + " " + TimeZone.getTimeZone(id).getRawOffset());
        String[] cases = {
            "yyyy-MM-dd HH:mm:ss|2024-02-31 25:61:00", "yyyy-MM-dd|2024-1-2 and more", "yyyy-MM-dd HH:mm|2024-01-02", "yyyyMMddHHmmss|20240102030405",
            "yyyyMMdd|202401", "yy-MM-dd|24-01-02", "yy-MM-dd|99-01-02", "yyyy-MM-dd|24-01-02", "YYYY-MM-dd HH|2024-06-15 03", "HH:mm:ss.SSS|03:04:05.6",
            "dd/MM/yyyy:HH:mm:ss|17/05/2015:10:05:03", "dd/MMM/yyyy:HH:mm:ss Z|17/may/2015:10:05:03 +0800", "yyyy-MM-dd hh:mm|2024-01-02 12:30",
            "yyyy-MM-dd hh:mm|2024-01-02 15:30", "h:mm a|12:30 pm", "EEE MMM dd HH:mm:ss z yyyy|Tue Jan 02 03:04:05 PST 2024", "yyyy-MM-dd|x", "yyyy-MM-dd|",
            "yyyy-MM-dd'T'HH:mm:ssXXX|2024-01-02T03:04:05+05:30", "yyyy/MM/dd| 2024/ 1/-2", "yyyy DDD|2024 100", "yyyy ww|2024 10", "yyyy-MM|2024-05",
        };
        for (String each : cases)
            for (boolean lenient : new boolean[] {true, false}) {
                String[] parts = each.split("\\|", -1);
                SimpleDateFormat format = new SimpleDateFormat(parts[0]);
                format.setLenient(lenient);
                try {
                    System.out.println(each + " " + new Timestamp(format.parse(parts[1]).getTime()));
                } catch (ParseException e) {
                    System.out.println(e + " " + e.getErrorOffset());
                }
            }
        show(() -> String.format("%tF %<tT.%<tL %<tr %<tD %<tc %<tB %<ta %<tj %<te %<ts %<tQ %<tN %<tz %<tC %<Tp", 1700000000120L));
        show(() -> String.format("%tF %<tR %<tN %<tb", LocalDateTime.of(2024, 1, 2, 3, 4, 5, 6)));
        show(() -> String.format("%tT", LocalDate.EPOCH));
        show(() -> new GregorianCalendar(2024, Calendar.FEBRUARY, 30, 5, 6).getTime());
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Shanghai"));
        show(() -> new Timestamp(Long.MIN_VALUE) + " " + new Date(Long.MIN_VALUE) + " " + new Timestamp(Long.MAX_VALUE) + " " + new Date(Long.MAX_VALUE));
        Random random = new Random(2);
        String[] zones = {"UTC", "Asia/Shanghai", "America/New_York", "Europe/London", "Australia/Sydney", "GMT+8"};
        for (int i = 0; i < 60; i++) {
            TimeZone.setDefault(TimeZone.getTimeZone(zones[i % 6]));
            Calendar calendar = Calendar.getInstance();
            if (i % 4 == 0) calendar.setFirstDayOfWeek(Calendar.MONDAY);
            calendar.setTimeInMillis((long) (1e11 + random.nextDouble() * 2e12));
            StringBuilder line = new StringBuilder(new SimpleDateFormat("YY ww W D F u k K Z X XXX").format(calendar.getTime()));
            for (int field = 0; field < 17; field++) line.append(' ').append(calendar.get(field));
            calendar.set(1 + i % 14, i % 14 == 0 ? 1999 : i % 14 == 8 ? 1 : 1 + random.nextInt(7));
            line.append(" | ").append(calendar.getTime());
            calendar.add(new int[] {1, 2, 3, 5, 6, 10, 12}[i % 7], random.nextInt(80) - 20);
            System.out.println(line + " | " + calendar.getTime() + " " + calendar.getActualMaximum(Calendar.DAY_OF_MONTH));
        }
    }
}
