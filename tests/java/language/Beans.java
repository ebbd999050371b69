import java.util.*;
import lombok.*;
import lombok.experimental.Accessors;

public class Beans {
  @Data @AllArgsConstructor @NoArgsConstructor
  static class Order { private String id; private Long time; private boolean paid; private double amount; private int[] parts; private transient int seen; private boolean isOpen; }

  @Data @EqualsAndHashCode(callSuper = true) @ToString(callSuper = true, exclude = "secret")
  static class Gift extends Order { private final char grade; private String secret; @NonNull private String to; }

  @Value @Builder(toBuilder = true)
  static class Rule<T> { String name; @Builder.Default long limit = 2 + 3, other = 4; List<T> tags; }

  @Getter @Setter @Accessors(chain = true) @ToString(includeFieldNames = false) @RequiredArgsConstructor(staticName = "of")
  static class Point { private final float x; private int y; @Getter(AccessLevel.NONE) private int z; }

  @Getter @AllArgsConstructor
  enum Level { LOW(1), HIGH(9); private final int rank; }

  @SneakyThrows
  static void fail(@NonNull String why) { throw new Exception(why); }

  public static void main(String[] args) {
    Order order = new Order("a", 5L, true, 2.5, new int[] {1, 2}, 3, false);
    val empty = new Order();
    empty.setOpen(true);
    System.out.println(order + " " + order.hashCode() + " " + empty + " " + empty.hashCode() + " " + order.isPaid() + empty.isOpen());
    System.out.println(order.equals(new Order("a", 5L, true, 2.5, new int[] {1, 2}, 4, false)) + " " + order.equals(empty));
    Gift gift = new Gift('A', "you");
    System.out.println(gift + " " + gift.hashCode() + " " + new Order().equals(gift));
    Rule<String> rule = Rule.<String>builder().name("r").tags(List.of("t")).build();
    System.out.println(rule + " " + rule.toBuilder().limit(9).build() + " " + rule.hashCode());
    System.out.println(Point.of(1).setY(2).setZ(3) + " " + Level.HIGH.getRank());
    for (String why : new String[] {"sneaky", null}) {
      try { fail(why); } catch (Exception e) { System.out.println(e); }
    }
  }
}
