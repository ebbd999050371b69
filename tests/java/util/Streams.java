import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Streams {
  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  public static void main(String[] args) {
    List<String> words = List.of("tea", "milk", "cake", "tea", "Aa", "BB", "sugar", "jam");
    show(words.stream().peek(System.out::print).filter(word -> word.length() == 4).map(String::toUpperCase).limit(2).toList());
    show(words.stream().peek(System.out::print).sorted().skip(1).count(), words.stream().peek(System.out::print).distinct().count());
    show(words.stream().flatMap(word -> word.chars().mapToObj(c -> (char) c)).peek(System.out::print).anyMatch(c -> c == 'i'));
    show(words.stream().collect(groupingBy(word -> word, counting())), words.stream().collect(toSet()),
        words.stream().collect(toMap(word -> word, String::length, Integer::sum)),
        words.stream().distinct().collect(toMap(Function.identity(), String::length)));
    show(words.stream().collect(groupingBy(String::length, TreeMap::new, mapping(String::toUpperCase, joining("+", "<", ">")))),
        words.stream().collect(partitioningBy(word -> word.contains("a"), summingInt(String::length))),
        words.stream().collect(teeing(minBy(Comparator.<String>naturalOrder()), averagingInt(String::length), (a, b) -> a + "/" + b)),
        words.stream().collect(summarizingLong(String::length)), words.stream().collect(reducing("", (a, b) -> b + a)),
        words.stream().collect(collectingAndThen(toCollection(LinkedList::new), LinkedList::getLast)));
    show(words.stream().max(Comparator.comparingInt(String::length)), words.stream().min(Comparator.comparing(word -> word.length() / 4)),
        words.stream().reduce(0, (sum, word) -> sum + word.length(), Integer::sum), words.stream().takeWhile(word -> word.length() > 2).toArray(String[]::new),
        words.stream().dropWhile(word -> word.length() > 2).findFirst(), words.stream().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
    show(words.stream().collect(groupingBy(word -> word, counting())).entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey())).limit(3).collect(toList()));

    Random random = new Random(3);
    int sums = 0;
    for (int round = 0; round < 300; round++) {
      double[] values = random.doubles(1 + round % 9, -50, 1000).map(value -> value * value * value).toArray();
      sums = sums * 31 + Objects.hash(Arrays.stream(values).sum(), Arrays.stream(values).average(),
          Arrays.stream(values).boxed().collect(summingDouble(value -> value)), Arrays.stream(values).boxed().collect(averagingDouble(value -> value)));
    }
    show(sums, DoubleStream.generate(() -> 0.1).limit(10).sum(), DoubleStream.of(1, Double.POSITIVE_INFINITY).sum(),
        DoubleStream.of(1, Double.NaN, 0).min(), DoubleStream.of(0.0, -0.0).min(), DoubleStream.of(1.5, 2).summaryStatistics(), DoubleStream.empty().max());
    show(IntStream.of(Integer.MAX_VALUE, 1).sum(), IntStream.rangeClosed(1, 4).average(), IntStream.range(3, 1).summaryStatistics(),
        LongStream.iterate(1, n -> n * 1000).limit(8).max(), LongStream.range(0, 5).map(n -> n * n).boxed().toList(),
        IntStream.iterate(1, n -> n < 50, n -> n * 3).asLongStream().toArray(), random.ints(4, 0, 10).sorted().toArray(), random.longs(2).sum(),
        IntStream.concat(IntStream.of(1), IntStream.builder().add(2).build()).reduce(0, (a, b) -> a * 10 + b), "a\nb\r\n\n".lines().count());
    Iterable<String> iterable = () -> words.iterator();
    show(StreamSupport.stream(iterable.spliterator(), false).peek(System.out::print).count(), Stream.ofNullable(null).count(),
        Optional.of("x").stream().toList(), Stream.iterate("a", text -> text + "b").skip(2).iterator().next());

    Function<Integer, Integer> twice = n -> 2 * n;
    Predicate<String> empty = String::isEmpty;
    show(twice.andThen(n -> n + 1).apply(5), twice.compose((Integer n) -> n + 1).apply(5), empty.negate().and(Predicate.not(String::isBlank)).test(" "),
        BinaryOperator.<Integer>maxBy(Comparator.naturalOrder()).apply(2, 7), Optional.of(1).map(n -> null).or(() -> Optional.of(2)),
        Optional.of("a").filter(empty).orElseGet(() -> "b"), OptionalLong.of(4).equals(OptionalLong.of(4)));
  }
}
