import java.util.*;
import java.util.function.*;

public class Classes {
  static int log(String text) { System.out.println(text); return 1; }

  static class Base {
    static int first = log("Base static");
    int field = log("Base field");
    String name = "base";
    Base() { log("Base() " + describe()); }
    Base(int x) { this(); log("Base(int) " + x); }
    String describe() { return "base"; }
    private String hidden() { return "base hidden"; }
    String callHidden() { return hidden(); }
    static String who() { return "Base"; }
    public int size() { return 7; }
  }

  interface Sized { int size(); default boolean empty() { return size() == 0; } }
  interface Loud extends Sized { default boolean empty() { return !Sized.super.empty(); } }

  static class Derived extends Base implements Sized, Loud {
    static final int CONSTANT = 3 * 4;
    static { log("Derived static"); }
    String name = "derived";
    long late = 5;
    { log("Derived block " + late); }
    Derived() { super(CONSTANT); if (late == 5) return; log("not reached"); }
    @Override String describe() { return "derived " + late + " " + super.describe(); }
    private String hidden() { return "derived hidden"; }
    static String who() { return "Derived"; }
  }

  int count = 10;
  class Inner {
    int count = 20;
    class Deeper { String all() { return count + " " + Inner.this.count + " " + Classes.this.count; } }
  }
  class Child extends Inner { String outer() { return "child " + Classes.this.count + " " + new Deeper().all(); } }

  enum Op implements IntBinaryOperator {
    ADD("+") { public int applyAsInt(int a, int b) { return a + b; } },
    MUL("*") { public int applyAsInt(int a, int b) { return a * b; } @Override public String toString() { return "times"; } };
    static final Map<String, Op> BY_SIGN = new TreeMap<>();
    static { for (Op op : values()) BY_SIGN.put(op.sign, op); }
    final String sign;
    Op(String sign) { this.sign = sign; }
  }

  record Range(int from, int to) implements Comparable<Range> {
    Range { if (from > to) { int swap = from; from = to; to = swap; } }
    Range(int only) { this(only, only); }
    public int compareTo(Range other) { return Integer.compare(from, other.from); }
  }
  record Pair<A, B>(A left, B right, double weight, char mark) {}

  static abstract class Shape implements Cloneable {
    final String text = "made " + this.kind();
    abstract String kind();
    Shape copy() throws CloneNotSupportedException { return (Shape) super.clone(); }
  }

  static class Failing { static int value = 1 / Integer.parseInt("0"); }

  static class Oops extends RuntimeException {
    final int code;
    Oops(int code, Throwable cause) { super("code " + code, cause); this.code = code; }
    @Override public String getMessage() { return "!" + super.getMessage(); }
  }

  static class Resource implements AutoCloseable {
    final String name;
    Resource(String name) { this.name = name; }
    public void close() { log("close " + name); if (name.equals("b")) throw new IllegalStateException("closing"); }
  }

  static <T extends Comparable<? super T>> T largest(Collection<? extends T> items) {
    Iterator<? extends T> all = items.iterator();
    T best = all.next();
    while (all.hasNext()) { T next = all.next(); if (next.compareTo(best) > 0) best = next; }
    return best;
  }

  static String pick(Object o) { return "Object"; }
  static String pick(CharSequence o) { return "CharSequence"; }
  static String pick(long o) { return "long"; }
  static String pick(Integer o) { return "Integer"; }
  static String pick(int... o) { return "int... " + o.length; }

  @SuppressWarnings("finally")
  static int overruled() { try { throw new Error(); } finally { return 2; } }
  static int depth(int n) { return depth(n + 1) + 1; }

  public static void main(String[] args) throws Exception {
    log("constant " + Derived.CONSTANT);
    Derived derived = new Derived();
    Base base = derived;
    log(base.name + " " + derived.name + " " + base.callHidden() + " " + Derived.who() + " " + derived.empty() + " " + ((Sized) derived).size());
    Classes outer = new Classes();
    log(outer.new Inner().new Deeper().all() + " " + outer.new Child().outer());
    log(Op.BY_SIGN + " " + Op.valueOf("MUL").applyAsInt(3, 4) + " " + Op.MUL.name() + Op.MUL.ordinal() + " " + Op.ADD.compareTo(Op.MUL) + " " + Op.ADD.getClass().getName());
    log(new Range(5, 2) + " " + new Range(3).equals(new Range(3, 3)) + " " + new Range(1, 9).hashCode() + " " + new Pair<>("a", 2L, 1, 'x'));
    log("" + largest(List.of(new Range(1), new Range(4), new Range(2))) + largest(Arrays.asList("b", "c", "a")));

    String captured = "captured" + args.length;
    Shape shape = new Shape() { String kind() { return captured; } };
    log(shape.text + " " + shape.copy().kind() + " " + (shape.copy() != shape));
    class Counter {
      int at = captured.length();
      Counter next() { Counter next = new Counter(); next.at += at; return next; }
    }
    class Twice extends Counter { int twice() { return at * 2; } }
    Supplier<Supplier<Twice>> maker = () -> Twice::new;
    log(maker.get().get().twice() + " " + new Counter().next().next().at);
    List<Runnable> runs = new ArrayList<>();
    for (int each : new int[] {1, 2}) runs.add(() -> log("each " + each));
    runs.forEach(Runnable::run);

    byte small = 1;
    log(pick(small) + pick("s") + pick((Object) "s") + pick(Integer.valueOf(1)) + pick(1.0) + pick() + pick(1, 2) + pick('c'));
    try { log("" + Failing.value); } catch (ExceptionInInitializerError e) { log("" + e.getCause()); }
    try (Resource a = new Resource("a"); Resource b = new Resource("b")) { throw new Oops(3, new Error("root")); }
    catch (IllegalArgumentException | Oops e) { log(e + " " + e.getCause() + " " + Arrays.toString(e.getSuppressed())); }
    finally { log("finally " + overruled()); }
    try { depth(0); } catch (StackOverflowError e) { log("deep"); }
    try { Object text = "x"; log("" + (Integer) text); } catch (ClassCastException e) { log(e.getMessage()); }
    try { List raw = new ArrayList<>(List.of(1)); List<String> texts = raw; log("" + texts.get(0).length()); } catch (ClassCastException e) { log("polluted"); }
    try { Object[] texts = new String[1]; texts[0] = 1; log("stored"); } catch (ArrayStoreException e) { log("" + e); }
    Map<String, Integer> recent = new LinkedHashMap<>(4, 0.75f, true) {
      @Override protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) { return size() > 2; }
    };
    for (String key : "a b a c".split(" ")) recent.merge(key, 1, Integer::sum);
    log(recent + " " + new HashMap<String, Integer>() {{ put("k", 1); }});
    Iterable<Integer> countdown = () -> new Iterator<>() {
      int left = 3;
      public boolean hasNext() { return left > 0; }
      public Integer next() { return left--; }
    };
    for (long each : countdown) log("" + each);
    IntFunction<int[][]> grid = int[][]::new;
    log(Arrays.deepToString(grid.apply(2)) + Arrays.deepToString(new long[2][2]) + new int[0][].getClass().getName());
  }
}
