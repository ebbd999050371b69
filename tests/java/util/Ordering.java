import java.util.*;

/** Sorts, heaps and trees, also with comparators that break the contract as those of tutorials do. */
public class Ordering {
  record Item(int rank, int id) {}

  enum Level { LOW, MIDDLE { }, HIGH }

  static Comparator<Item> order(int kind) {
    switch (kind) {
      case 0: return Comparator.comparingInt(Item::rank);
      case 1: return (a, b) -> a.rank > b.rank ? -1 : 1;
      case 2: return (a, b) -> a.rank > b.rank ? 1 : -1;
      case 3: return (a, b) -> a.id == b.id ? 0 : a.rank < b.rank ? 1 : -1;
      default: return Comparator.comparing(Item::rank, Comparator.reverseOrder()).thenComparing(Item::id).reversed();
    }
  }

  static int mix(int sum, Collection<Item> items) {
    for (Item item : items) sum = sum * 31 + item.id;
    return sum;
  }

  public static void main(String[] args) {
    Random random = new Random(2);
    for (int kind = 0; kind < 5; kind++) {
      int sorted = 0, heaps = 0, trees = 0, refused = 0;
      for (int round = 0; round < 40; round++) {
        List<Item> items = new ArrayList<>();
        int size = random.nextInt(round < 10 ? 40 : 500), range = 1 + random.nextInt(round % 2 == 0 ? 6 : 200);
        for (int i = 0; i < size; i++) items.add(new Item(round % 3 == 0 ? i % range : random.nextInt(range), i));
        try {
          items.sort(order(kind));
          sorted = mix(sorted, items);
        } catch (IllegalArgumentException e) {
          refused++;
        }
      }
      PriorityQueue<Item> heap = new PriorityQueue<>(order(kind));
      TreeSet<Item> tree = new TreeSet<>(order(kind));
      for (int step = 0; step < 600; step++) {
        Item item = new Item(random.nextInt(40), random.nextInt(30));
        int choice = random.nextInt(20);
        if (choice < 12) {
          heap.add(item);
          tree.add(item);
        } else if (choice < 15) {
          heap.poll();
          tree.pollLast();
        } else if (choice < 17) {
          heap.remove(item);
          tree.remove(item);
        } else if (choice < 18) {
          for (Iterator<Item> i = heap.iterator(); i.hasNext(); ) if (i.next().id == item.id) i.remove();
          tree.removeIf(other -> other.id == item.id);
        } else if (choice < 19) {
          heap.removeIf(other -> other.id == item.id);
          tree = new TreeSet<>(tree);
        } else trees += (tree.floor(item) + " " + tree.higher(item) + tree.contains(item)).hashCode();
        heaps = mix(heaps, heap);
        trees = mix(trees, tree);
      }
      System.out.println(kind + ": " + sorted + " " + refused + " " + heaps + " " + trees);
    }

    TreeMap<Long, String> map = new TreeMap<>();
    for (long time = 0; time < 100; time += 10) map.put(time, "t" + time);
    System.out.println(map.headMap(30L) + " " + map.tailMap(70L, false) + " " + map.subMap(15L, 50L) + map.descendingMap().headMap(70L, true));
    System.out.println(map.floorEntry(35L) + " " + map.ceilingKey(91L) + " " + map.descendingKeySet() + map.subMap(20L, false, 60L, true).descendingMap().higherKey(100L));
    map.headMap(25L).clear();
    map.tailMap(50L).keySet().removeIf(time -> time % 20 == 0);
    System.out.println(map + " " + map.firstKey() + map.pollLastEntry() + map.lastEntry() + map.size() + new TreeMap<>(map).equals(map));
    System.out.println(new PriorityQueue<>(List.of(5, 3, 9, 1, 7, 2)) + " " + new TreeSet<>(List.of("b", "B", "a")).headSet("b"));

    List<String> words = Arrays.asList("pear", null, "fig", "apple", "kiwi");
    words.sort(Comparator.nullsLast(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder())));
    System.out.println(words);
    double[] numbers = {0.0, Double.NaN, -0.0, 3, -1};
    Arrays.sort(numbers);
    System.out.println(Arrays.toString(numbers) + Arrays.binarySearch(numbers, 2) + Collections.binarySearch(List.of(1, 3, 3, 3, 8), 3));
    List<Integer> shuffled = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
    Collections.shuffle(shuffled, new Random(5));
    Collections.rotate(shuffled, 8);
    System.out.println(shuffled + " " + Collections.max(shuffled) + Collections.min(shuffled, Collections.reverseOrder()));
    Map<Level, Integer> levels = new EnumMap<>(Level.class);
    for (Level level : EnumSet.complementOf(EnumSet.of(Level.MIDDLE))) levels.put(level, level.ordinal());
    System.out.println(levels + " " + EnumSet.range(Level.MIDDLE, Level.HIGH) + new EnumMap<>(levels).get(null));
  }
}
