import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Asks javac about many sources. Usage: Judge FILE CLASS-PATH, where FILE holds the sources with a NUL between them. For each it prints
 * "error LINE", or "ok" and then, separated by tabs, "START:END:TYPE:PARAMETERS" for its calls and operators.
 */
public final class Judge {
  private static final Set<Tree.Kind> JUDGED = EnumSet.of(
      Tree.Kind.METHOD_INVOCATION, Tree.Kind.PLUS, Tree.Kind.MINUS, Tree.Kind.MULTIPLY, Tree.Kind.DIVIDE, Tree.Kind.REMAINDER,
      Tree.Kind.LEFT_SHIFT, Tree.Kind.RIGHT_SHIFT, Tree.Kind.AND, Tree.Kind.UNARY_MINUS, Tree.Kind.ARRAY_ACCESS, Tree.Kind.LAMBDA_EXPRESSION);

  private Judge() {}

  public static void main(String[] args) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      List<File> jars = new ArrayList<>();
      for (String jar : args[1].split(File.pathSeparator)) jars.add(new File(jar));
      files.setLocation(StandardLocation.CLASS_PATH, jars);
      for (String source : Files.readString(Path.of(args[0])).split("\0")) System.out.println(judge(compiler, files, source));
    }
  }

  private static String judge(JavaCompiler compiler, StandardJavaFileManager files, String source) throws IOException {
    JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Job.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    JavacTask task = (JavacTask) compiler.getTask(null, files, problems, List.of("-proc:none", "-Xdiags:compact"), null, List.of(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    if (firstError(problems) == 0) task.analyze();
    return firstError(problems) > 0 ? "error " + firstError(problems) : "ok" + describe(task, unit);
  }

  private static long firstError(DiagnosticCollector<JavaFileObject> problems) {
    return problems.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .mapToLong(Diagnostic::getLineNumber)
        .findFirst()
        .orElse(0);
  }

  private static String describe(JavacTask task, CompilationUnitTree unit) {
    Trees trees = Trees.instance(task);
    Types types = task.getTypes();
    StringBuilder facts = new StringBuilder();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        long end = tree instanceof ExpressionTree ? trees.getSourcePositions().getEndPosition(unit, tree) : -1;
        if (end > 0 && JUDGED.contains(tree.getKind())) {
          TreePath path = new TreePath(getCurrentPath(), tree);
          String parameters = trees.getElement(path) instanceof ExecutableElement method
              ? method.getParameters().stream().map(each -> text(types.erasure(each.asType()))).collect(Collectors.joining(","))
              : "";
          long start = trees.getSourcePositions().getStartPosition(unit, tree);
          facts.append('\t').append(start).append(':').append(end).append(':').append(text(trees.getTypeMirror(path))).append(':').append(parameters);
        }
        return super.scan(tree, unused);
      }
    }.scan(unit, null);
    return facts.toString();
  }

  /** Without packages, outer classes and spaces. */
  private static String text(TypeMirror type) {
    return type.toString().replace("...", "[]").replaceAll("capture#\\d+ of ", "").replaceAll("(\\w+\\.)+", "").replace(" ", "");
  }
}
