import { lines } from './table';

/** Members of the program's class, with the statements that use them. `@in(x:int)` puts a variable in scope for its line. */
export interface Feature {
  members: string[];
  uses: string[];
}

export const FEATURES: Feature[] = [
  {
    members: lines`
      @overloads`,
    uses: lines`
      show(pick(@any) + pick(@any) + pick(@box));
      show(pick(@primitive) + pick(@primitive) + pick() + pick(@any, @any));
      show(pick(@boolean ? @number : @number));`,
  },
  {
    members: lines`
      static abstract class Base { static { show("Base"); } int size = @int; Base() { show(name()); }
      @in(size:int) String name() { return "base" + @int; } static String kind() { return "B"; } Object mix(long n) { return n; } }
      static class Derived extends Base { static { show("Derived"); } long size = @long; String label = @String;
      { show(label); } Derived() { this(@float); } Derived(double d) { super(); size += d; }
      String name() { return label + size + super.name(); } static String kind() { return "D"; } Object mix(int n) { return -n; } }`,
    uses: lines`
      { Base #b = new Derived(@number); show(#b.size + " " + ((Derived) #b).size + #b.name() + #b.kind()); }
      { Derived #d = new Derived(); Base #b = #d; show(#d.mix(@whole) + " " + #b.mix(@whole)); }
      { double #d = @double; show(new Base() { double extra = #d; String name() { return "" + extra + size; } }.name()); }`,
  },
  {
    members: lines`
      record Reading(String id, long time, double value) implements Comparable<Reading> {
      Reading { if (time < @amount) time = -time; }
      @in(time:long value:double) public int compareTo(Reading other) { return Double.compare(value, other.value); } double score() { return @double; } }`,
    uses: lines`
      { Reading #r = new Reading(@String, @whole, @number); show(#r + " " + #r.hashCode() + " " + #r.score() + #r.equals(new Reading(#r.id(), #r.time(), @double))); }
      show(new @(TreeSet HashSet)<>(List.of(new Reading(@text, @long, @double), new Reading(@text, @int, @float), new Reading("", 0, 0))));
      show(Stream.of(@long, 5L).map(#t -> new Reading("k", #t, #t / 2)).max(Comparator.comparingLong(Reading::time)).get());`,
  },
  {
    members: lines`
      enum Level { LOW(@int), MID(@int) {
      @in(n:int) int apply(int n) { return @int; } },
      HIGH(@char);
      @in(n:int weight:int) final int weight; Level(int weight) { this.weight = weight; } int apply(int n) { return @int; } }`,
    uses: lines`
      { Level #l = Level.values()[@index]; show(#l + " " + #l.ordinal() + #l.apply(@int) + #l.compareTo(Level.MID)); }
      switch (Level.valueOf(@("LOW" "MID" "HIGH" "low"))) { case LOW: show(@any); case MID: show(Level.MID.weight); break; default: show("rest"); }
      show(switch (Level.values()[@small % 3]) { case LOW -> @int; case MID -> @double; case HIGH -> @char; });`,
  },
  {
    members: lines`
      static class Box<T extends Comparable<T>> { T item; Box(T item) { this.item = item; }
      <R extends Comparable<R>> Box<R> map(Function<? super T, R> f) { return new Box<>(f.apply(item)); }
      T larger(T other) { return item.compareTo(other) > 0 ? item : other; } public String toString() { return "Box(" + item + ")"; } }
      static <N extends Number> double total(N first, N second) { return first.doubleValue() + second.intValue(); }`,
    uses: lines`
      show(new Box<>(@int).map(@{Integer>long}).larger(@long) @(/ * %) @number);
      { Box<Integer> #b = new Box<>(@int); #b.item@(++ --); #b.item *= @amount; show(#b + " " + #b.map(@{Integer>String})); }
      show(total(@int, @double) + total(@Long, @float));`,
  },
  {
    members: lines`
      static class Failure extends Exception { final long code; Failure(long code, Throwable cause) { super("code " + code, cause); this.code = code; } }
      record Resource(String name, boolean fails) implements AutoCloseable { public void close() { show("close " + name); if (fails) throw new IllegalStateException(name); } }
      @in(n:int) static long attempt(int n) throws Failure { try { if (@boolean) throw new Failure(n, null); return @long / (n % 3); }
      @in(n:int) catch (ArithmeticException e) { throw new Failure(@long, e); } finally { n++; if (@boolean) return n; } }`,
    uses: lines`
      try { show(attempt(@int)); } catch (Failure #f) { show(#f + " " + #f.code + " " + #f.getCause()); }
      try (Resource #a = new Resource("a", @boolean); Resource #b = new Resource("b", @boolean)) { show(attempt(@small)); } catch (Failure | IllegalStateException #e) { show(#e.getMessage() + Arrays.toString(#e.getSuppressed())); }`,
  },
  {
    members: lines`
      @in(n:long) interface Step { long apply(long n); default Step twice() { return n -> apply(apply(n)); } static Step start() { return n -> @long; } }
      static class Counter implements Iterable<Integer> { private int count = @small; static short made;
      @in(count:int) class Hand implements Step { int own = ++made; public long apply(long n) { return count++ + own * n + @int; } }
      public Iterator<Integer> iterator() { return new Iterator<>() { int at; public boolean hasNext() { return at < count; } public Integer next() { return at++ * Counter.this.count; } }; } }
      @in(n:int sum:long) static long descend(int n, long sum) { return n <= 0 ? sum : descend(n - 1, sum * 31 + @long); }`,
    uses: lines`
      { Counter #c = new Counter(); Step #s = #c.new Hand(); show(#s.twice().apply(@whole)); for (long #n : #c) show(#n); }
      { Step #s = @{long>whole}; show(#s.twice().apply(Step.start().apply(@long))); }
      { final double #k = @double; class Local { double at(int n) { return n * #k; } } Supplier<Local> #s = Local::new; show(#s.get().at(@narrow)); }
      show(descend(@positive, @whole));`,
  },
];
