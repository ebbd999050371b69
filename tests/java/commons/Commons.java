import java.util.concurrent.Callable;
import java.util.*;
import org.apache.commons.lang3.*;
import org.apache.commons.lang3.builder.*;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.lang3.time.*;
import org.apache.commons.lang3.tuple.*;

public class Commons {
    static class Item { String z = "z"; double a = 1; boolean flag; int[] list = {1, 2}; Long none; }
    static void show(Callable<Object> work) {
        try {
            System.out.println(work.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        for (String s : new String[] {null, "", " \t", " a,b,,c ", "12", "Hello big world", "a.b.c"}) {
            show(() -> Arrays.asList(StringUtils.isEmpty(s), StringUtils.isNotBlank(s), StringUtils.isNumeric(s), StringUtils.isAlpha(s), StringUtils.length(s), StringUtils.isNoneEmpty(s, "x")));
            show(() -> Arrays.asList(StringUtils.trimToNull(s), StringUtils.strip(s), StringUtils.capitalize(s), StringUtils.defaultIfBlank(s, "-"), StringUtils.normalizeSpace(s)));
            show(() -> Arrays.asList(StringUtils.substringBefore(s, "."), StringUtils.substringAfterLast(s, "."), StringUtils.substringBetween(s, "."), StringUtils.substring(s, -3, 9)));
            show(() -> Arrays.asList(StringUtils.leftPad(s, 5, '0'), StringUtils.rightPad(s, 6, "xy"), StringUtils.center(s, 7), StringUtils.abbreviate(s, 6), StringUtils.right(s, 2)));
            show(() -> Arrays.asList(StringUtils.join(StringUtils.split(s, ", "), '|'), StringUtils.join(StringUtils.splitPreserveAllTokens(s, ','), "|"), StringUtils.replace(s, "b", "$&")));
            show(() -> Arrays.asList(StringUtils.containsIgnoreCase(s, "B"), StringUtils.equals(s, null), StringUtils.countMatches(s, ','), NumberUtils.toInt(s, -1), NumberUtils.toDouble(s)));
        }
        show(() -> StringUtils.join(Arrays.asList(1, null, 2.0), "-") + StringUtils.join("a", 1, 'c') + StringUtils.join(new double[] {1, 2}, ',') + StringUtils.repeat('=', 3));
        for (String s : "1 -1.5 1e3 0x1F 08 010 0.5 1L 1.5L 1. .5 + abc 00.5".split(" "))
            show(() -> s + " " + NumberUtils.isCreatable(s) + " " + NumberUtils.isParsable(s) + " " + NumberUtils.isDigits(s));
        show(() -> ArrayUtils.toString(ArrayUtils.addAll(new int[] {1}, 2, 3)) + ArrayUtils.contains(new String[] {"a"}, "a") + ArrayUtils.isEmpty(new long[0]));
        show(() -> DateFormatUtils.format(1700000000120L, "yyyy-MM-dd HH:mm:ss.SSS y ZZ") + " " + DateFormatUtils.format(new Date(0), "HH ZZ Z", TimeZone.getTimeZone("GMT+8")));
        show(() -> FastDateFormat.getInstance("yyyyMMdd").parse("20240102") + " " + DateFormatUtils.ISO_8601_EXTENDED_DATE_FORMAT.format(0L));
        show(() -> FastDateFormat.getInstance("yyyyMMdd").parse("x"));
        show(() -> DateUtils.truncate(DateUtils.addMonths(new Date(1706700000000L), 1), Calendar.HOUR) + " " + DateUtils.parseDate("2024/1/2", "yyyy-MM-dd", "yyyy/MM/dd"));
        show(() -> RandomStringUtils.randomNumeric(5).matches("\\d{5}") + " " + RandomUtils.nextInt(3, 4));
        show(() -> RandomUtils.nextInt(4, 3));
        show(() -> Validate.notEmpty(""));
        show(() -> Validate.notNull(null, "no %s", "topic"));
        show(() -> Pair.of("a", 1) + " " + Pair.of("a", 1).hashCode() + " " + Pair.of("a", 1).equals(MutablePair.of("a", 1)) + " " + Triple.of(1, null, 2.0));
        show(() -> ToStringBuilder.reflectionToString(new Item(), ToStringStyle.SHORT_PREFIX_STYLE) + " " + HashCodeBuilder.reflectionHashCode(new Item()));
        show(() -> new ToStringBuilder(new Item(), ToStringStyle.NO_CLASS_NAME_STYLE).append("c", 'x').append("d", 1.0).append("l", 2L).append("n", (Object) null).toString());
        show(() -> new HashCodeBuilder(3, 5).append(1.5).append(true).append("a").append(-7L).append(new int[] {1, 2}).toHashCode());
        show(() -> EqualsBuilder.reflectionEquals(new Item(), new Item()) + " " + new EqualsBuilder().append(1, 1).append(0.0, -0.0).isEquals());
        show(() -> org.apache.commons.collections.IteratorUtils.toList(java.util.List.of(1, "a").iterator()));
        show(() -> org.apache.commons.lang.StringUtils.isNumeric("") + " " + org.apache.commons.lang.time.DateFormatUtils.format(0L, "y-MM"));
    }
}
