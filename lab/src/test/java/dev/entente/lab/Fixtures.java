package dev.entente.lab;

import dev.entente.api.option.Options;
import dev.entente.lab.paper.PaperExamples;
import dev.entente.lab.text.Text;
import dev.entente.solver.SolverFactory;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** What the lab's tests share. */
public final class Fixtures {
  public static final Lab LAB = Lab.asWritten(SolverFactory.discover(), Options.DEFAULTS);

  /** Transitivity among interface equalities is free. */
  public static final String CYCLE =
      """
      (declare-fun p (Real) Bool) (declare-const x Real) (declare-const y Real) (declare-const z Real)
      (assert (and (<= x y) (<= y z) (<= z x) (p x) (p y) (p z)))
      (check-sat)
      """;

  /** A name that means something to each format that we write. */
  public static final String AWKWARD = "=1+1,\"q\" 'a' <script>&amp;\nnext";

  private Fixtures() {}

  public static ScriptProblems script(String text) {
    return new ScriptProblems("test", text.getBytes(StandardCharsets.UTF_8), LAB);
  }

  public static Problem problem(String text) {
    return script(text).check(1);
  }

  /** A script of the paper. */
  public static Problem example(String name) {
    return problem(Text.resource(PaperExamples.class, name));
  }

  public static String printed(Consumer<PrintWriter> printer) {
    StringWriter text = new StringWriter();
    printer.accept(new PrintWriter(text));
    return text.toString();
  }

  /** The lines, with single spaces between the columns. */
  public static List<String> rows(String table) {
    return table.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }
}
