import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

/** What each misuse of a collection throws, or that it throws nothing. */
public class Mistakes {
  static void show(Callable<Object> work) {
    try {
      System.out.print(work.call() + " | ");
    } catch (NullPointerException | ClassCastException e) {
      System.out.print(e.getClass().getSimpleName() + " | ");
    } catch (Exception e) {
      System.out.print(e.getClass().getSimpleName() + ": " + e.getMessage() + " | ");
    }
  }

  static List<List<Integer>> lists() {
    List<Integer> three = List.of(1, 2, 3);
    return List.of(new ArrayList<>(three), new LinkedList<>(three), new Vector<>(three), new CopyOnWriteArrayList<>(three),
        Arrays.asList(1, 2, 3), three, List.of(1), List.of(), Collections.emptyList(), Collections.singletonList(1),
        Collections.unmodifiableList(new ArrayList<>(three)), new ArrayList<>(List.of(0, 1, 2, 3, 4)).subList(1, 4),
        Stream.of(1, 2).toList());
  }

  public static void main(String[] args) {
    for (int i = 0; i < lists().size(); i++) {
      int n = i;
      show(() -> lists().get(n).get(5));
      show(() -> lists().get(n).get(-1));
      show(() -> lists().get(n).remove(7));
      show(() -> lists().get(n).remove((Integer) 7));
      show(() -> lists().get(n).set(0, 9));
      show(() -> lists().get(n).add(9));
      show(() -> { lists().get(n).add(7, 9); return "added"; });
      show(() -> lists().get(n).contains(null));
      show(() -> { lists().get(n).clear(); return "cleared"; });
      show(() -> { Collections.sort(lists().get(n)); return "sorted"; });
      for (int gone = 1; gone < 4; gone++) {
        Integer item = gone;
        show(() -> { List<Integer> list = lists().get(n); for (Integer each : list) if (each.equals(item)) list.remove(each); return list; });
      }
      show(() -> { List<Integer> list = lists().get(n); list.forEach(each -> list.remove((Integer) 3)); return list; });
      System.out.println();
    }
    List<Map<String, Integer>> maps = List.of(new HashMap<>(), new LinkedHashMap<>(), new TreeMap<>(), new Hashtable<>(), new ConcurrentHashMap<>());
    for (Map<String, Integer> map : maps) {
      Runnable reset = () -> { map.clear(); map.put("a", 1); map.put("b", 2); map.put("c", 3); };
      for (String gone : List.of("a", "b", "c")) {
        show(() -> { reset.run(); for (String key : map.keySet()) if (key.equals(gone)) map.remove(key); return map; });
        show(() -> { reset.run(); map.keySet().forEach(key -> { if (key.equals(gone)) map.remove(key); }); return map; });
      }
      show(() -> { reset.run(); return map.put(null, 1); });
      show(() -> map.get(null));
      show(() -> map.put("n", null));
      show(() -> map.get(5));
      show(() -> { map.keySet().iterator().remove(); return map; });
      show(() -> map.keySet().add("x"));
      System.out.println();
    }
    show(() -> new ArrayList<Integer>().iterator().next());
    show(() -> new ArrayList<Integer>(-1));
    show(() -> new ArrayList<>(List.of(1)).subList(0, 3));
    show(() -> new ArrayList<>(List.of(1)).subList(1, 0));
    show(() -> { List<Integer> all = new ArrayList<>(List.of(1, 2)); List<Integer> part = all.subList(0, 1); all.add(3); return part.size(); });
    show(() -> new LinkedList<Integer>().getFirst());
    show(() -> new ArrayDeque<Integer>().pop());
    show(() -> new ArrayDeque<Integer>().add(null));
    show(() -> new Stack<Integer>().peek());
    show(() -> new PriorityQueue<Object>().add(new Object()));
    show(() -> new TreeSet<Object>().add(new Object()));
    show(() -> new TreeMap<Integer, Integer>().firstKey());
    show(() -> new TreeMap<Integer, Integer>().subMap(5, 1));
    show(() -> new TreeMap<Integer, Integer>().headMap(5).put(6, 1));
    show(() -> new TreeMap<>(Map.of(1, 1)).firstEntry().setValue(2));
    show(() -> { Queue<Integer> queue = new ArrayBlockingQueue<>(1); queue.add(1); return queue.offer(2) || queue.add(2); });
    System.out.println();
    show(() -> Set.of(1, 1));
    show(() -> Map.of(1, 1, 1, 2));
    show(() -> Map.of(1, 1).put(2, 2));
    show(() -> Map.of(1, 1).get(null));
    show(() -> Collections.emptyMap().put(2, 2));
    show(() -> Collections.unmodifiableMap(new HashMap<>(Map.of(1, 1))).entrySet().iterator().next().setValue(2));
    show(() -> Collections.max(new ArrayList<Integer>()));
    show(() -> Optional.empty().get());
    show(() -> OptionalDouble.empty().getAsDouble());
    show(() -> Optional.empty().orElseThrow(() -> new IllegalStateException("none")));
    show(() -> Arrays.copyOfRange(new int[2], 3, 4));
    show(() -> Arrays.copyOfRange(new int[2], 2, 1));
    show(() -> Stream.of("a", "b").collect(Collectors.toMap(String::length, word -> word)));
    show(() -> Stream.of("a").collect(Collectors.groupingBy(word -> null)));
    show(() -> { Stream<Integer> once = Stream.of(1); once.count(); return once.count(); });
    show(() -> Stream.of(1).limit(-1));
    show(() -> new BitSet().get(-1));
    System.out.println();
  }
}
