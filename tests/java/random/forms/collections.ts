import { lines, type Forms } from './table';

export const COLLECTIONS: Forms = {
  Ints: lines`
    Arrays.asList(@int, @int, @amount, @amount)
    List.of(@amount, @small, @small)
    new ArrayList<>(@Ints)
    new LinkedList<>(@IntSet)
    @Ints.subList(@small, @small)
    Collections.nCopies(@small, @int)
    @IntStream.collect(Collectors.toList())
    @IntStream.toList()`,
  Words: lines`
    Arrays.asList(@String, @text, @text)
    Arrays.asList(@text.split(@separator))
    new ArrayList<>(@Counts.keySet())
    @WordStream.collect(Collectors.toList())`,
  IntSet: lines`new HashSet<>(@Ints)
    new TreeSet<>(@Ints).@(headSet tailSet)(@amount)
    new LinkedHashSet<>(@Ints)
    @IntStream.collect(Collectors.toSet())`,
  Counts: lines`
    @WordStream.collect(Collectors.toMap(@{String>String}, @{String>int}, Integer::sum))
    @WordStream.collect(Collectors.toMap(Function.identity(), String::length))
    @WordStream.collect(Collectors.groupingBy(@{String>String}, Collectors.summingInt(@{String>int})))
    new @(TreeMap HashMap LinkedHashMap)<>(@Counts)
    Collections.singletonMap(@String, @int)`,
  IntStream: lines`
    @Ints.stream()
    @IntSet.stream()
    Stream.of(@int, @amount, @amount)
    Stream.iterate(@int, @{Integer>int}).limit(@small)
    @IntStream.@(filter takeWhile dropWhile)(@{Integer>boolean})
    @IntStream.map(@{Integer>int})
    @IntStream.@(sorted distinct)()
    @IntStream.sorted(Comparator.reverseOrder())
    @IntStream.@(skip limit)(@small)
    @WordStream.map(String::length)
    @Range.boxed()`,
  WordStream: lines`
    @Words.stream()
    Arrays.stream(@text.split(@separator))
    @IntStream.map(@{Integer>String})
    @WordStream.map(String::@(trim toUpperCase))
    @WordStream.filter(@{String>boolean})
    @WordStream.sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()))
    @WordStream.sorted(String.CASE_INSENSITIVE_ORDER)
    @Range.mapToObj(@{int>String})`,
  Range: lines`
    IntStream.@(range rangeClosed)(@index, @positive)
    Arrays.stream(new int[] {@int, @int, @amount})
    @text.chars()
    @Range.map(@{int>int})
    @Range.filter(@{int>boolean})
    @IntStream.mapToInt(Integer::intValue)`,
  int: lines`
    @Ints.@(size hashCode)()
    @Ints.@(indexOf lastIndexOf)(@amount)
    @Counts.@(size hashCode)()
    @Range.sum()
    @Range.@(max min findFirst)().getAsInt()
    Objects.hash(@any, @any)
    Collections.frequency(@Ints, @small)`,
  Integer: lines`
    @Ints.get(@index)
    @Counts.get(@text)
    @Counts.getOrDefault(@text, @int)
    Collections.@(max min)(@Ints)
    @IntStream.reduce(@int, @{Integer Integer>int})
    @IntStream.findFirst().map(@{Integer>int}).orElse(@int)
    new PriorityQueue<>(@Ints).peek()`,
  long: lines`@IntStream.count()
    @IntStream.mapToLong(@{Integer>long}).sum()`,
  double: lines`@Range.average().orElse(@double)
    @IntStream.mapToDouble(@{Integer>double}).sum()`,
  boolean: lines`@Ints.contains(@number)
    @Ints.equals(@Ints)
    @IntStream.@(anyMatch allMatch noneMatch)(@{Integer>boolean})
    Objects.equals(@any, @any)`,
  String: lines`
    @Ints.toString()
    @IntSet.toString()
    @Counts.toString()
    @Counts.@(values entrySet)().toString()
    new HashSet<>(@Words).toString()
    new PriorityQueue<>(@Ints).toString()
    String.join("+", @Words)
    @WordStream.collect(Collectors.joining(", ", "<", ">"))
    @Range.summaryStatistics().toString()
    String.valueOf(@IntStream.collect(Collectors.partitioningBy(@{Integer>boolean})))
    String.valueOf(@WordStream.collect(Collectors.groupingBy(@{String>long}, Collectors.counting())))
    Optional.ofNullable(@String).filter(@{String>boolean}).toString()`,
};
