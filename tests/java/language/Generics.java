import static java.util.Comparator.*;
import static java.util.stream.Collectors.*;

import java.io.Serializable;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.*;

public class Generics {
  record Sale(String shop, int amount, List<String> tags) {}

  interface Step<A, B> extends Function<A, B>, Serializable {
    String NAME = "step" + List.of(1).size();
    static <T> Step<T, T> same() { return t -> t; }
    private String tag() { return NAME; }
    default <C> Step<A, C> then(Step<? super B, ? extends C> next) { return a -> { print(tag()); return next.apply(apply(a)); }; }
  }

  static class Tree<K extends Comparable<K>> implements Iterable<K> {
    class Node { K key; Node left, right; Node(K key) { this.key = key; } }
    Node root;
    Tree<K> add(K key) { root = add(root, key); return this; }
    private Node add(Node at, K key) {
      if (at == null) return new Node(key);
      if (key.compareTo(at.key) < 0) at.left = add(at.left, key); else at.right = add(at.right, key);
      return at;
    }
    Stream<K> keys(Node at) { return at == null ? Stream.empty() : Stream.of(keys(at.left), Stream.of(at.key), keys(at.right)).flatMap(Function.identity()); }
    public Iterator<K> iterator() { return keys(root).iterator(); }
  }

  static abstract class Builder<B extends Builder<B>> {
    String text = "";
    @SuppressWarnings("unchecked") B with(Object part) { text += part; return (B) this; }
  }
  static class Loud extends Builder<Loud> { String build() { return text.toUpperCase(); } }

  static <T extends Number & Comparable<T>> double spread(List<T> all) { return Collections.max(all).doubleValue() - Collections.min(all).doubleValue(); }
  @SafeVarargs static <T> String kind(T... items) { return items.getClass().getSimpleName(); }
  static <E extends Exception> void check(boolean holds, Supplier<E> failure) throws E { if (!holds) throw failure.get(); }
  static String run(Runnable task) { return "runnable"; }
  static String run(Callable<?> task) { return "callable"; }
  static String measure(ToIntFunction<String> f) { return "int"; }
  static String measure(ToDoubleFunction<String> f) { return "double"; }
  static String measure(Function<String, String> f) { return "object"; }
  static void print(Object value) { System.out.println(value); }

  public static void main(String[] args) throws Exception {
    List<Sale> sales = List.of(new Sale("b", 3, List.of("x", "y")), new Sale("a", 5, List.of()), new Sale("b", 4, List.of("x")));
    print(sales.stream().collect(groupingBy(Sale::shop, TreeMap::new, mapping(sale -> sale.amount() * 2L, toList()))));
    print(sales.stream().collect(groupingBy(Sale::shop, collectingAndThen(maxBy(comparingInt(Sale::amount)), best -> best.map(Sale::amount).orElse(0)))));
    Map<String, Long> counts = sales.stream().flatMap(sale -> sale.tags().stream()).collect(groupingBy(tag -> tag, counting()));
    print(counts.entrySet().stream().sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a, LinkedHashMap::new)).keySet().iterator().next().length());
    print(sales.stream().sorted(comparing(Sale::shop, reverseOrder()).thenComparing(sale -> -sale.amount())).map(Sale::amount).reduce(0, Integer::sum) / 5);
    print(sales.stream().collect(partitioningBy(sale -> sale.amount() > 3, summingInt(Sale::amount))).get(true) + 1);
    print(Arrays.toString(IntStream.range(0, 3).mapToObj(Integer::toBinaryString).map(StringBuilder::new).map(Object::toString).toArray(String[]::new)));
    print(Step.<String>same().then(String::length).then(n -> n * 1.5).apply("four"));
    for (var key : new Tree<Character>().add('m').add('c').add('x')) print(key + 1);
    print(new Loud().with(1.0f).with('c').build() + spread(Arrays.asList(3L, 9L)) + kind(1, 2) + kind("a") + kind(1, 2.0) + kind());
    try { check(false, () -> new java.io.IOException("checked")); } catch (java.io.IOException e) { print(e); }
    print(run(() -> {}) + run(() -> 1) + run(() -> print("")) + run(() -> args.clone()) + run(() -> { throw new Error(); }));
    print(measure(String::length) + measure((String s) -> 1.5) + measure((String s) -> s + s) + measure(String::trim));
    Function<Integer, Function<Integer, Long>> add = a -> b -> (long) a + b;
    Supplier<? extends List<? extends Number>> either = args.length > 0 ? ArrayList::new : () -> Arrays.asList(1, 2.5);
    print(add.apply(1).apply(2) + " " + either.get().get(1).intValue() + " " + ((Comparator<String> & Serializable) (a, b) -> 0).reversed().compare("a", "b"));
    enum Mood { GLAD, SAD }
    interface Local { Mood mood(); }
    var holder = new Object() { int count; Local local = () -> count++ > 0 ? Mood.SAD : Mood.GLAD; };
    print(holder.local.mood() + " " + holder.local.mood() + holder.count + new EnumMap<>(Map.of(Mood.SAD, 1)));
    int sizes[] = {1}, grid[][] = {{1}, {2, 3}}, plain = grid[1][sizes[0]];
    Map<String, List<int[]>> index = new HashMap<>();
    index.computeIfAbsent("k", key -> new ArrayList<>()).add(sizes);
    index.get("k").get(0)[0] += plain;
    List<Integer> numbers = new ArrayList<>(List.of(5, 0, 4));
    numbers.remove(sizes[0] - 4);
    numbers.remove((Integer) sizes[0]);
    print(numbers + " " + Optional.<Object>empty().map(String::valueOf).or(() -> Optional.of("none")).get());
  }
}
