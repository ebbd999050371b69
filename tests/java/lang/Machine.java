import java.io.*;
import java.util.*;

public class Machine {
    enum Colour { RED }

    static class Plain {}

    public static void main(String[] args) throws Exception {
        System.out.println(Thread.currentThread().getName() + " " + Thread.currentThread() + " " + Thread.currentThread().getId());
        Thread.currentThread().interrupt();
        try {
            Thread.sleep(5);
        } catch (InterruptedException e) {
            System.out.println(e + " " + Thread.currentThread().isInterrupted());
        }
        long before = System.currentTimeMillis();
        Thread.sleep(20);
        System.out.println(System.currentTimeMillis() - before >= 20);
        new Thread(() -> System.out.println("run in place")).run();
        ThreadLocal<List<Integer>> local = ThreadLocal.withInitial(ArrayList::new);
        local.get().add(1);
        ThreadLocal<String> named = new ThreadLocal<>() {
            @Override
            protected String initialValue() {
                return "first";
            }
        };
        System.out.println(local.get() + named.get() + new ThreadLocal<String>().get());

        System.out.println(System.setProperty("tide", "high") + System.getProperty("tide") + System.getProperty("ebb", "none"));
        System.out.println(System.getenv("NO_SUCH_VARIABLE") + " " + System.getProperties().get("tide") + " " + Locale.CHINA);
        for (Class<?> type : List.of(Plain.class, int[][].class, Colour.class, Map.Entry.class, long.class, new Object() {}.getClass()))
            System.out.println(type + " " + type.getSimpleName() + " " + type.getTypeName() + " " + type.getCanonicalName() + " " + type.getPackageName() + " " + type.getSuperclass());
        System.out.println(Number.class.isInstance(1) + " " + List.class.isAssignableFrom(ArrayList.class) + Arrays.toString(Colour.class.getEnumConstants()));

        Exception failure = new IllegalStateException("outer", new IOException("inner"));
        failure.addSuppressed(new AssertionError(1.0));
        failure.addSuppressed(new AssertionError('c'));
        failure.addSuppressed(new IndexOutOfBoundsException(3));
        failure.addSuppressed(new ArrayIndexOutOfBoundsException(4));
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        trace.toString().lines().filter(line -> !line.matches("\t+(at|\\.\\.\\.) .*")).forEach(System.out::println);

        CharSequence chars = args.length == 0 ? "text" : new StringBuilder();
        System.out.println(chars.length() + " " + chars.charAt(1) + chars.subSequence(1, 3) + chars.isEmpty() + chars.chars().count());
        Appendable target = new StringBuffer();
        System.out.println(target.append('a').append(chars).append(chars, 1, 2));
        System.out.println(new char[] {'o', 'k'});
        System.out.append('x').append("y").println();
        System.out.write(65);
        System.out.println("\ud83d" + "  a\n b".indent(-1));
        try {
            System.out.printf("%s then %d", "this", "that");
        } catch (IllegalFormatException e) {
            System.out.println(e.getMessage());
        }
        try {
            System.arraycopy(new int[2], 0, new long[2], 0, 1);
        } catch (ArrayStoreException e) {
            System.out.println(e.getMessage());
        }
    }
}
