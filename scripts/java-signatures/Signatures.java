import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a line of JSON for each visible class whose name matches. Usage: Signatures PATTERN [FOLDER-OF-JARS] */
public final class Signatures {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int KEPT = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private Signatures() {}

  public static void main(String[] args) throws IOException {
    TreeSet<String> files = new TreeSet<>();
    List<URL> jars = new ArrayList<>();
    if (args.length > 1) {
      for (File file : new File(args[1]).listFiles()) {
        jars.add(file.toURI().toURL());
        try (JarFile jar = new JarFile(file)) {
          jar.stream().forEach(entry -> files.add(entry.getName()));
        }
      }
    } else {
      try (Stream<Path> paths = Files.walk(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules"))) {
        paths.filter(path -> path.getNameCount() > 2).forEach(path -> files.add(path.subpath(2, path.getNameCount()).toString()));
      }
    }
    try (URLClassLoader loader = new URLClassLoader(jars.toArray(new URL[0]))) {
      for (String file : files) {
        String name = file.replaceAll("\\.class$", "").replace('/', '.');
        if (!file.endsWith(".class") || !name.matches(args[0]) || name.matches(".*(\\$\\d|-info).*")) continue;
        try {
          System.out.println(describe(Class.forName(name, false, loader)));
        } catch (ReflectiveOperationException | LinkageError | TypeNotPresentException needsOtherJars) {
          // Such a class is of no use to a job either.
        }
      }
    }
  }

  private static String describe(Class<?> type) {
    int flags = type.getModifiers() & (KEPT | Modifier.INTERFACE);
    flags |= (type.isAnnotation() ? 0x2000 : 0) | (type.isEnum() ? 0x4000 : 0);
    flags |= type.isAnnotationPresent(Deprecated.class) ? 0x80000 : 0;
    Type parent = type.getGenericSuperclass();
    String header = "[" + flags + "," + list(type.getTypeParameters(), Signatures::parameter) + ","
        + (parent == null ? "null" : quote(text(parent))) + "," + list(type.getGenericInterfaces(), Signatures::text) + "]";
    List<String> members = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) if ((field.getModifiers() & VISIBLE) != 0) members.add(field(field));
    for (Constructor<?> each : type.getDeclaredConstructors()) add(members, each, "new", void.class);
    for (Method each : type.getDeclaredMethods()) add(members, each, each.getName(), each.getGenericReturnType());
    return "[" + quote(type.getName()) + "," + header + ",[" + String.join(",", members) + "]]";
  }

  private static String field(Field field) {
    int flags = field.getModifiers() & KEPT | (field.isEnumConstant() ? 0x4000 : 0);
    String start = "[" + quote(field.getName()) + "," + flags + "," + quote(text(field.getGenericType()));
    boolean mayBeConstant = Modifier.isStatic(flags) && Modifier.isFinal(flags) && Modifier.isPublic(flags)
        && (field.getType().isPrimitive() || field.getType() == String.class)
        && !field.getDeclaringClass().equals(File.class);
    if (!mayBeConstant) return start + "]";
    try {
      Object value = field.get(null);
      return start + "," + quote(value instanceof Character letter ? Integer.toString(letter) : String.valueOf(value)) + "]";
    } catch (IllegalAccessException | LinkageError unreadable) {
      return start + "]";
    }
  }

  private static void add(List<String> members, Executable method, String name, Type returns) {
    if ((method.getModifiers() & VISIBLE) == 0 || method.isSynthetic()) return;
    int flags = method.getModifiers() & KEPT | (method.isVarArgs() ? 0x40 : 0);
    flags |= method.isAnnotationPresent(Deprecated.class) ? 0x80000 : 0;
    members.add("[" + quote(name) + "," + flags + "," + quote(text(returns)) + ","
        + list(method.getGenericParameterTypes(), Signatures::text) + ","
        + list(method.getGenericExceptionTypes(), Signatures::text) + ","
        + list(method.getTypeParameters(), Signatures::parameter) + ","
        + list(method.getParameterTypes(), Class::getSimpleName) + "]");
  }

  private static String parameter(TypeVariable<?> variable) {
    String bounds = Arrays.stream(variable.getBounds()).map(Signatures::text).collect(Collectors.joining("&"));
    return bounds.equals("java.lang.Object") ? variable.getName() : variable.getName() + ":" + bounds;
  }

  /** The short form that parseType() reads. The arguments of an inner class come after those of its outer class. */
  private static String text(Type type) {
    if (type instanceof Class<?> plain) return plain.isArray() ? text(plain.getComponentType()) + "[]" : plain.getName();
    if (type instanceof TypeVariable<?> variable) return "'" + variable.getName();
    if (type instanceof GenericArrayType array) return text(array.getGenericComponentType()) + "[]";
    if (type instanceof WildcardType wildcard) {
      if (wildcard.getLowerBounds().length > 0) return "-" + text(wildcard.getLowerBounds()[0]);
      return wildcard.getUpperBounds()[0] == Object.class ? "?" : "+" + text(wildcard.getUpperBounds()[0]);
    }
    ParameterizedType generic = (ParameterizedType) type;
    List<Type> arguments = new ArrayList<>();
    for (Type level = generic; level instanceof ParameterizedType owner; level = owner.getOwnerType()) {
      arguments.addAll(0, List.of(owner.getActualTypeArguments()));
    }
    return text(generic.getRawType()) + arguments.stream().map(Signatures::text).collect(Collectors.joining(",", "<", ">"));
  }

  private static <T> String list(T[] items, Function<T, String> toText) {
    return Arrays.stream(items).map(toText).map(Signatures::quote).collect(Collectors.joining(",", "[", "]"));
  }

  private static String quote(String text) {
    return text.chars()
        .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\' ? String.format("\\u%04x", c) : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
