import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Runs the main method of each class that is named, and prints what it printed as one line of Base64. */
public final class RunPrograms {
    private RunPrograms() {}

    public static void main(String[] names) throws ReflectiveOperationException {
        PrintStream results = System.out;
        for (String name : names) {
            ByteArrayOutputStream printed = new ByteArrayOutputStream();
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            try {
                Class.forName(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
            } catch (InvocationTargetException failure) {
                System.out.print("uncaught " + failure.getCause().getClass().getName());
            }
            results.println(Base64.getEncoder().encodeToString(printed.toByteArray()));
        }
    }
}
