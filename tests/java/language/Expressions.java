import java.util.*;

public class Expressions {
  static final long BIG = 1 << 31;
  static int calls;
  static int next() { return calls++; }
  static void show(Object... values) { System.out.println(Arrays.toString(values)); }

  sealed interface Shape permits Dot, Line {}
  record Dot() implements Shape {}
  record Line(int length) implements Shape {}

  static String describe(Object value) {
    if (!(value instanceof Shape shape)) return value instanceof String text && !text.isEmpty() ? text : "other";
    return shape instanceof Line line ? "line " + line.length() : "dot";
  }

  public static void main(String[] args) {
    int a = 7, b = 2, i = 0;
    show((a) - b, (a) + b, (int) -3.9, (long) +a, - a++, -(-a), a-- - --a, ~a, (char) (a + 60), a < b == b > a, a > b ? a : b + 0.5);
    int[] numbers = {0, 0, 0};
    numbers[i++] = i++;
    numbers[next()] += 5;
    numbers[i] = i = 1;
    show(Arrays.toString(numbers), i, calls, BIG, 0x7fffffff + 1, -2147483648, 0b101, 017, 0xFFFFFFFFL, 1_000.5f, 0x1.8p1, 1e-5, 'a' + 1, (char) ('a' + 1), '\u0041', "\101\t\\\s|");
    byte small = 120; small += 10; short mid = 1; mid <<= 15; char letter = 'y'; letter += 2; int lossy = 5; lossy *= 1.5; long shifted = 1; shifted <<= 65;
    show(small, mid, letter, lossy, shifted, -1 >>> 28, -1L >>> 60, 1 << 33L, -7 / 2, -7 % 2, 7.5 % -2, -0.0, 0 * -1, 5 / 2f, 1.0f / 3, 0.1f + 0.2, Long.MIN_VALUE / -1, Integer.MIN_VALUE / -1);
    Integer boxed = 127, same = 127, big = 128, other = 128; Long wide = 127L; Character mark = 'c'; Integer none = null;
    boxed++; mark++;
    show(boxed == 128, same == Integer.valueOf(127), big == other, wide.equals(127), wide == 127, mark, true ? 1 : 'a', true ? i : 'a', false ? 1 : mark, true ? same : 2.0, true ? none : null);
    try { int unboxed = true ? none : 0; show(unboxed); } catch (NullPointerException e) { show("unboxed null"); }
    String text = null; text += 1; text += 'c'; text += 2.0f; Object object = "o"; object += "p";
    show(text, object, 1 + 2 + "3" + 4 + 5, "" + (char) 65 + 1L + null + true, "a" == "a", true ^ true | !false & true);
    show(describe("x"), describe(""), describe(new Line(3)), describe(new Dot()), describe(null));
    outer:
    for (int x = 0; x < 4; x++) {
      switch (x) {
        case 0: continue;
        default: show("default", x);
        case 1: show("one", x); break;
        case 3: break outer;
      }
      block: { if (x == 1) break block; show("after", x); }
    }
    for (String word : List.of("a", "bb", "")) {
      var size = switch (word) { case "a", "b" -> 1; case "" -> { int zero = 0; try { yield 1 / zero; } catch (ArithmeticException e) { yield -1L; } } default -> word.length(); };
      show(size, ((Object) size).getClass().getSimpleName());
    }
    int n = 0;
    do n += 2; while (n < 5);
    show(n, """
        one \
        line
          "two"\t
        """, args.length, new int[] {1, 2}.clone()[1]);
    int 数量 = 3, $ = 4, __proto__ = 5, constructor = 6, function = 7, self = 8, T = 9, record = 10;
    show(数量 + $ + __proto__ + constructor + function + self + T + record, "`${1}`</script>\u2028'\0'".length());
    try { numbers[3] = next(); } catch (ArrayIndexOutOfBoundsException e) { show(e.getMessage(), calls); }
  }
}
