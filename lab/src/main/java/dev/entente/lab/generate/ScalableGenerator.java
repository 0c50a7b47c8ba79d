package dev.entente.lab.generate;

import com.google.common.hash.Hashing;
import dev.entente.api.EntenteException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Generates problems that repeat one step of reasoning, so that their branches and deductions are a
 * known function of the size. They follow the examples and remarks of Bruttomesso et al., "Delayed
 * Theory Combination vs. Nelson-Oppen". A seed other than 0 shuffles the assertions.
 *
 * @param family {@code CONVEX}, {@code NON_CONVEX}, {@code REPEATED} or {@code REDUNDANT}
 * @param size how often the step is repeated
 * @param answer sat or unsat
 */
record ScalableGenerator(Family family, int size, WantedAnswer answer) implements Generator {
  ScalableGenerator {
    CombinationGenerator.require(size, 1, "steps (--size)");
    if (answer == WantedAnswer.ANY) {
      throw new EntenteException("the family " + family + " needs --answer sat or unsat");
    }
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("size", "" + size, "answer", answer.toString());
  }

  @Override
  public String label() {
    return family + "-" + size + "-" + answer;
  }

  @Override
  public String script(long seed) {
    boolean integers = family == Family.NON_CONVEX || family == Family.REDUNDANT;
    Script script = new Script(integers ? "Int" : "Real");
    switch (family) {
      case CONVEX -> convex(script);
      case NON_CONVEX -> nonConvex(script);
      case REPEATED -> repeated(script);
      case REDUNDANT -> redundant(script);
      default -> throw new IllegalStateException("not scalable: " + family);
    }
    if (seed != 0) {
      Collections.shuffle(
          script.assertions, new Random(Hashing.murmur3_128().hashLong(seed).asLong()));
    }
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(
        "; entente lab generate --family %s --size %s --answer %s --seed %s"
            .formatted(family, size, answer, seed));
    lines.add(integers ? "(set-logic QF_UFLIA)" : "(set-logic QF_UFLRA)");
    script.declarations.forEach(lines::add);
    script.assertions.forEach(formula -> lines.add("(assert " + formula + ")"));
    return lines.add("(check-sat)").toString();
  }

  /** Example 1: arithmetic deduces x0 = y0, which starts a chain of deductions. */
  private void convex(Script script) {
    chain(script, answer == WantedAnswer.UNSAT);
    script.add(0, "(<= x# y#)", "(>= x# y#)");
  }

  /**
   * The remark of section 4 on learning: each of several alternatives entails x0 = y0 for a reason
   * of its own, and the same chain then refutes it. One more alternative makes the problem sat.
   */
  private void repeated(Script script) {
    chain(script, true);
    script.add(0, "(>= x# y#)");
    StringJoiner alternatives = new StringJoiner(" ", "(or ", ")");
    for (int i = 1; i <= size; i++) {
      script.constants(i, "z#");
      alternatives.add(Script.numbered("(and (<= x0 z#) (<= z# y0))", i));
    }
    script.add(0, alternatives.add(answer == WantedAnswer.SAT ? "(> x0 y0)" : "false").toString());
  }

  /** In each link, x = y lets the functions deduce a = b, and then arithmetic the next x = y. */
  private void chain(Script script, boolean endsInConflict) {
    script.constants(0, "x#", "y#");
    for (int i = 1; i <= size; i++) {
      script.constants(i, "a#", "b#", "x#", "y#");
      script.function(i, "h#", script.sort);
      script.add(i, "(= a# (h# x@))", "(= b# (h# y@))", "(= (- x# y#) (- a# b#))");
    }
    script.function(0, "p", "Bool");
    script.add(size, "(p x#)", endsInConflict ? "(not (p y#))" : "(p y#)");
  }

  /**
   * Example 2: arithmetic deduces that x is low or high. The functions refute low, and from high
   * deduce the equality that confines the next x to two values.
   */
  private void nonConvex(Script script) {
    for (int i = 1; i <= size; i++) {
      script.constants(i, "x#", "low#", "high#");
      script.function(i, "p#", "Bool");
      script.add(i, "(= high# (+ low# 1))", "(<= x# high#)", "(p# x#)", "(not (p# low#))");
      if (i == 1) {
        script.add(i, "(<= low# x#)");
      } else {
        script.constants(i, "floor#");
        script.function(i, "f#", "Int");
        script.add(i, "(<= floor# x#)", "(= floor# (f# x@))", "(= low# (f# high@))");
      }
    }
    script.add(size, answer == WantedAnswer.UNSAT ? "(not (p# high#))" : "(p# high#)");
  }

  /**
   * The remark of section 5 on redundant ¬e_ij. In each step arithmetic refutes x > y for either of
   * two reasons: it forces w = 0, which the input denies, and it forces u = v, which the search has
   * guessed to be false. The solver finds the second reason, in which the guess is redundant.
   */
  private void redundant(Script script) {
    StringJoiner left = new StringJoiner(" ", "(p ", ")");
    StringJoiner right = new StringJoiner(" ", "(p ", ")");
    for (int i = 1; i <= size; i++) {
      left.add("x" + i);
      right.add("y" + i);
    }
    script.declarations.add("(declare-fun p (" + "Int ".repeat(size).strip() + ") Bool)");
    script.add(
        0,
        left.toString(),
        answer == WantedAnswer.UNSAT ? "(not " + right + ")" : right.toString());
    for (int i = 1; i <= size; i++) {
      script.constants(i, "u#", "v#", "x#", "y#", "w#");
      script.function(i, "q#", "Bool");
      script.add(i, "(q# u#)", "(q# v#)", "(<= v# u#)", "(<= y# x#)");
      script.add(i, "(<= (+ (- x# y#) (- u# v#)) 1)");
      script.add(i, "(<= 0 w#)", "(<= (+ (- x# y#) w#) 1)", "(not (= w# 0))");
    }
  }

  /** Declarations and assertions. In their templates, # is a step's number and @ the one before. */
  private static final class Script {
    final String sort;
    final List<String> declarations = new ArrayList<>();
    final List<String> assertions = new ArrayList<>();

    Script(String sort) {
      this.sort = sort;
    }

    static String numbered(String template, int step) {
      return template.replace("#", "" + step).replace("@", "" + (step - 1));
    }

    void constants(int step, String... names) {
      for (String name : names) {
        declarations.add("(declare-const " + numbered(name, step) + " " + sort + ")");
      }
    }

    void function(int step, String name, String result) {
      declarations.add("(declare-fun " + numbered(name, step) + " (" + sort + ") " + result + ")");
    }

    void add(int step, String... formulas) {
      for (String formula : formulas) {
        assertions.add(numbered(formula, step));
      }
    }
  }
}
