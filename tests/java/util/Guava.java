import com.google.common.base.*;
import com.google.common.collect.*;
import java.util.Arrays;
import java.util.List;

public class Guava {
  static void show(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      System.out.println(e);
    }
  }

  public static void main(String[] args) {
    List<String> words = Lists.newArrayList("tea", "milk", "cake", "jam", "salt", "oil");
    System.out.println(Lists.newArrayList(words.iterator()) + " " + Sets.newHashSet(words) + Sets.newHashSet("tea", "milk", "cake") + Maps.newHashMap());
    System.out.println(Iterables.size(words) + Iterables.getLast(words) + Iterables.getFirst(List.of(), "-") + Strings.padStart("7", 3, '0'));
    System.out.println(Joiner.on(',').skipNulls().join(Arrays.asList(1, null, 2)) + Joiner.on("; ").useForNull("?").join("a", null, 3));
    System.out.println(ImmutableList.of(3, 1) + " " + ImmutableSet.of("b", "a", "b") + ImmutableMap.of("z", 1, "a", 2));
    show(() -> Iterables.getOnlyElement(words));
    show(() -> ImmutableMap.of("a", 1, "a", 2));
    show(() -> ImmutableList.copyOf(words).add("x"));
    show(() -> Preconditions.checkArgument(false, "%s is above %s", 'x', 2L));
    show(() -> Preconditions.checkState(false, "%s", 1, 2, 3, 4, 5));
    show(() -> Preconditions.checkNotNull(null, "no name"));
  }
}
