import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class Helpers {
  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static class Squares extends AbstractList<Integer> {
    @Override
    public Integer get(int index) {
      return index * index;
    }

    @Override
    public int size() {
      return 4;
    }
  }

  public static void main(String[] args) throws Exception {
    List<String> list = new ArrayList<>(List.of("a", "b", "c", "d"));
    ListIterator<String> cursor = list.listIterator(2);
    cursor.previous();
    cursor.set("B");
    cursor.add("+");
    list.addAll(1, List.of("x", "y"));
    list.subList(4, 6).clear();
    list.replaceAll(text -> text + text);
    show(list, list.hashCode(), list.lastIndexOf("dd"), list.toArray(new String[0]), list.toArray(String[]::new), list.equals(new LinkedList<>(list)));
    show(new Squares(), new Squares().contains(9), new Squares().stream().skip(2).toList(), Collections.nCopies(2, "z"), Collections.frequency(list, "aa"));

    for (Deque<Integer> deque : List.<Deque<Integer>>of(new ArrayDeque<>(), new LinkedList<>())) {
      for (int i = 0; i < 8; i++) if (i % 2 == 0) deque.push(i); else deque.offer(i);
      deque.removeLastOccurrence(3);
      deque.removeIf(n -> n == 2);
      show(deque.remove(), deque.pollLast(), deque.peekLast(), deque.element(), deque.descendingIterator().next(), deque.toString());
    }
    Queue<Integer> recent = new ArrayDeque<>(List.of(1, 2, 3, 4));
    for (int n : recent) if (n < 3) recent.poll();
    Stack<Character> stack = new Stack<>();
    for (char c : "abc".toCharArray()) stack.push(c);
    show(recent, stack.search('a'), stack.pop(), stack, stack.firstElement());

    char[] letters = {'b', 'a'};
    long[] longs = new long[4];
    Arrays.fill(longs, 1, 3, -7);
    Arrays.sort(letters);
    int[][] grid = {{1, 2}, {3}};
    show(letters, longs, Arrays.hashCode(longs), Arrays.hashCode(new float[] {1.5f}), Arrays.deepHashCode(grid), Arrays.equals(grid, grid.clone()),
        Arrays.copyOf(new boolean[] {true}, 2), Arrays.copyOfRange(new String[] {"a", "b"}, 1, 3), Arrays.compare(new int[] {1, 2}, new int[] {1, 3, 0}),
        Objects.hash(1, "a", null, 2.5), Objects.toString(null, "-"), Objects.requireNonNullElse(null, 1), Objects.deepEquals(new int[] {1}, new int[] {1}));

    BitSet bits = new BitSet();
    bits.set(3, 7);
    bits.set(200);
    bits.flip(4);
    bits.set(31, true);
    show(bits, bits.cardinality(), bits.length(), bits.size(), bits.nextSetBit(32), bits.nextClearBit(5), bits.hashCode(), bits.stream().sum());

    AtomicInteger count = new AtomicInteger(Integer.MAX_VALUE);
    AtomicLong total = new AtomicLong();
    AtomicReference<String> name = new AtomicReference<>("a");
    LongAdder adder = new LongAdder();
    adder.add(5);
    adder.increment();
    show(count.incrementAndGet(), count.getAndUpdate(n -> n / 2), count.toString(), total.accumulateAndGet(9, Math::max), total.compareAndSet(9, 2), total.doubleValue(),
        name.updateAndGet(text -> text + "b"), new AtomicBoolean().getAndSet(true), adder.sumThenReset(), adder);
    show(TimeUnit.HOURS.toMillis(2), TimeUnit.MILLISECONDS.toMinutes(-119_999), TimeUnit.DAYS.toNanos(Long.MIN_VALUE / 2),
        TimeUnit.SECONDS.convert(java.time.Duration.ofMillis(2500)), TimeUnit.valueOf("DAYS").convert(49, TimeUnit.HOURS), TimeUnit.values());

    BlockingQueue<String> queue = new LinkedBlockingQueue<>(2);
    queue.put("a");
    List<String> drained = new ArrayList<>();
    show(queue.offer("b", 1, TimeUnit.MILLISECONDS), queue.offer("c", 1, TimeUnit.MILLISECONDS), queue.take(), queue.remainingCapacity(),
        queue.drainTo(drained), queue.poll(1, TimeUnit.MILLISECONDS), drained);
    Lock lock = new ReentrantLock();
    lock.lock();
    CountDownLatch latch = new CountDownLatch(1);
    Set<String> seen = ConcurrentHashMap.newKeySet();
    show(lock.tryLock(), latch.await(1, TimeUnit.MILLISECONDS), seen.add("a"), seen.add("a"), new CopyOnWriteArrayList<>(List.of(2, 1)).addIfAbsent(2));
    lock.unlock();
  }
}
