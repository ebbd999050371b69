import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

/** Seeded random changes to hashed maps. After each, the order of the map goes into a checksum. */
public class HashOrder {
  static Object key(int kind, int n) {
    switch (kind) {
      case 0: return "key" + n;
      case 1: return n * 0.5;
      case 2: return n * 64;
      case 3: return 1700000000000L + n * 60000L;
      default: return ((long) n << 32) + (n ^ n % 3);
    }
  }

  static Map<Object, Integer> create(int type, Random random) {
    int capacity = random.nextInt(70);
    switch (type) {
      case 0: return new HashMap<>();
      case 1: return new HashMap<>(capacity);
      case 2: return new HashMap<>(capacity, 0.3f + capacity / 20f);
      case 3: return new LinkedHashMap<>(capacity, 0.75f, capacity % 2 == 0);
      case 4: return new Hashtable<>(capacity);
      case 5: return new ConcurrentHashMap<>();
      default: return new ConcurrentHashMap<>(capacity);
    }
  }

  static Map<Object, Integer> copy(int type, Map<Object, Integer> map) {
    if (type < 3) return new HashMap<>(map);
    if (type == 3) return new LinkedHashMap<>(map);
    return type == 4 ? new Hashtable<>(map) : new ConcurrentHashMap<>(map);
  }

  public static void main(String[] args) throws Exception {
    Random random = new Random(1);
    for (int type = 0; type < 7; type++) {
      for (int kind = 0; kind < (type < 5 ? 5 : 1); kind++) {
        int sum = 0;
        for (int round = 0; round < 4; round++) {
          Map<Object, Integer> map = create(type, random);
          int range = 10 + random.nextInt(150);
          for (int step = 0; step < 200; step++) {
            Object key = key(kind, random.nextInt(range));
            int value = random.nextInt(10);
            int choice = random.nextInt(100);
            if (choice < 30) map.put(key, value);
            else if (choice < 45) map.merge(key, value, (a, b) -> a + b > 12 ? null : a + b);
            else if (choice < 55) map.computeIfAbsent(key, k -> value == 0 ? null : value);
            else if (choice < 62) map.compute(key, (k, old) -> value < 2 ? null : value);
            else if (choice < 66) map.computeIfPresent(key, (k, old) -> value < 2 ? null : value);
            else if (choice < 72) map.putIfAbsent(key, value);
            else if (choice < 78) sum += map.getOrDefault(key, -1);
            else if (choice < 80) map.replace(key, value);
            else if (choice < 95) map.remove(key);
            else if (choice < 97) map.values().removeIf(v -> v == value);
            else if (choice < 98) map = copy(type, map);
            else {
              Map<Object, Integer> more = new LinkedHashMap<>();
              for (int i = 0; i < value * 4; i++) more.put(key(kind, random.nextInt(range)), i);
              map.putAll(more);
            }
            for (Object each : map.keySet()) sum = sum * 31 + each.hashCode();
          }
          sum += map.toString().hashCode() + map.hashCode() + new HashSet<>(map.keySet()).toString().hashCode();
        }
        System.out.println("map " + type + ", keys " + kind + ": " + sum);
      }
    }

    Properties defaults = new Properties();
    defaults.setProperty("acks", "all");
    Properties properties = new Properties(defaults);
    for (String name : "bootstrap.servers group.id key.deserializer value.deserializer auto.offset.reset a b c d e f g h i".split(" ")) {
      properties.setProperty(name, "x");
    }
    properties.put("retries", 3);
    System.out.println(properties + " " + properties.stringPropertyNames() + " " + Collections.list(properties.propertyNames()));
    System.out.println(properties.getProperty("retries") + properties.getProperty("acks") + properties.getProperty("no", "!"));

    Properties loaded = new Properties();
    loaded.load(new java.io.StringReader("# note\\\n a = 1 \nb:two\\\n   lines\n\nc\\ d  \\u4f60==\\t\r\ne\nf=\\\\\ng=x"));
    System.out.println(loaded.toString().replace("\u4f60", "ni"));

    Hashtable<String, Integer> table = new Hashtable<>(Map.of("a", 1, "b", 2, "c", 3));
    table.forEach((k, v) -> System.out.print(k));
    table.keySet().forEach(System.out::print);
    System.out.println(table);

    Map<String, Integer> cache = new LinkedHashMap<String, Integer>(16, 0.75f, true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
        return size() > 3;
      }
    };
    for (String word : "a b c a d b e a".split(" ")) cache.merge(word, 1, Integer::sum);
    System.out.println(cache + " " + new HashMap<String, Integer>() {{ put("tea", 1); put(null, 2); }});
  }
}
