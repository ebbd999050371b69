import java.text.*;
import java.util.*;
import java.util.regex.*;

public class Patterns {
    public static void main(String[] args) throws Exception {
        Matcher log = Pattern.compile("(?<ip>[\\d.]+) - \\[(.*?)] \"(GET|POST) (\\S+)\"(.*)?").matcher("10.0.0.1 - [17/May] \"GET /a\"");
        System.out.println(log.matches() + log.group("ip") + log.group(4) + "<" + log.group(5) + ">" + log.start(3) + log.replaceAll("${ip}$20"));
        Matcher words = Pattern.compile("(\\w)\\1").matcher("aa bc dd");
        StringBuffer marked = new StringBuffer();
        while (words.find()) words.appendReplacement(marked, Matcher.quoteReplacement("$") + "$1");
        System.out.println(words.appendTail(marked) + words.replaceAll(found -> found.group().toUpperCase()));
        System.out.println(words.reset().results().map(MatchResult::start).toList() + " " + Pattern.compile(",").splitAsStream("a,,b,").toList());
        System.out.println(Arrays.toString("a.b".split(Pattern.quote("."))) + "".split(",").length + ",".split(",").length + "x😀".split("").length);
        System.out.println(Pattern.compile("a.b", Pattern.LITERAL).asPredicate().test("1a.b") + " " + "a\n".matches("a$") + "é1".replaceAll("\\b", "|"));
        for (String bad : List.of("*", "a**", "(a", "a)", "[", "[]", "a{2", "a{x}", "a{2,1}", "\\", "\\y", "(?z)", "[z-a]", "(?<n>a)(?<n>b)", "\\u12", "{", "${a}")) {
            try {
                System.out.println(Pattern.compile(bad));
            } catch (PatternSyntaxException e) {
                System.out.println(e.getMessage());
            }
        }
        try {
            Pattern.compile("a").matcher("b").group();
        } catch (IllegalStateException e) {
            System.out.println(e);
        }

        NumberFormat format = NumberFormat.getNumberInstance();
        format.setMaximumFractionDigits(2);
        format.setGroupingUsed(false);
        System.out.println(format.format(12345.675) + " " + format.format(-0.001) + " " + format.format(Long.MIN_VALUE) + " " + format.parse("12.50x"));
        for (String pattern : List.of("0.000", "#,##0.###", "0.##E0", "#.#", ".00", "#,#00.0#元", "0.0‰"))
            for (double value : new double[] {0.0005, 5665, 0.15, -0.25, 0}) System.out.print(new DecimalFormat(pattern).format(value) + " ");
        System.out.println(new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.GERMANY)).format(1234.5f));
        System.out.println(String.format("%.2f %.0f %10.3e %g %g %b %h %5c", 1.005, 0.5, 0.0, 0.0, 1e-5, null, "a", 0x6c34));
        StringTokenizer tokens = new StringTokenizer("a+b", "+", true);
        while (tokens.hasMoreTokens()) System.out.print(tokens.countTokens() + tokens.nextToken());
        System.out.println(new StringJoiner(",").setEmptyValue("none") + MessageFormat.format(" {0,number,#.#} {1}", 1.25, 12345));
    }
}
