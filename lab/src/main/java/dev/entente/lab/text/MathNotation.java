package dev.entente.lab.text;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes terms in mathematical notation, such as {@code f(v1) ≠ f(v2)}. Very large terms are
 * abridged.
 */
public final class MathNotation {
  /** Puts {@code v2} before {@code v10}. */
  public static final Comparator<String> ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final Map<String, String> INFIX =
      Map.of("+", "+", "-", "−", "*", "·", "<=", "≤", ">=", "≥", "<", "<", ">", ">");
  private static final int MAX_DEPTH = 4;
  private static final int MAX_ARGUMENTS = 6;

  private MathNotation() {}

  /** A term or a literal. */
  public static String of(Term term) {
    return write(term, MAX_DEPTH);
  }

  /** Terms with a separator between them. */
  public static String of(Collection<Term> terms, String separator) {
    return terms.stream().map(MathNotation::of).collect(Collectors.joining(separator));
  }

  private static String write(Term term, int depth) {
    if (term.arity() == 0) {
      return term.isNumeral() ? term.number().toString() : term.symbol().spelling();
    }
    if (depth == 0) {
      return "…";
    }
    if (term.is(Core.NOT)) {
      Term atom = term.argument(0);
      String text = atom.is(Core.EQ) ? equation(atom, " ≠ ", depth) : operand(atom, depth);
      return atom.is(Core.EQ) ? text : "¬" + text;
    }
    if (term.is(Core.EQ)) {
      return equation(term, " = ", depth);
    }
    boolean infix = isInfix(term);
    boolean relation = term.sort().isBool();
    StringJoiner text =
        infix
            ? new StringJoiner(" " + INFIX.get(term.symbol().spelling()) + " ")
            : new StringJoiner(", ", term.symbol().spelling() + "(", ")");
    for (int i = 0; i < Math.min(term.arity(), MAX_ARGUMENTS); i++) {
      text.add(
          infix && !relation
              ? operand(term.argument(i), depth)
              : write(term.argument(i), depth - 1));
    }
    return (term.arity() > MAX_ARGUMENTS ? text.add("…") : text).toString();
  }

  /** An equality between constants reads the same whichever way the solver holds it. */
  private static String equation(Term equality, String sign, int depth) {
    String left = write(equality.argument(0), depth - 1);
    String right = write(equality.argument(1), depth - 1);
    boolean swapped =
        equality.argument(0).isNumeral()
            || (!equality.argument(1).isNumeral() && ORDER.compare(left, right) > 0);
    return swapped ? right + sign + left : left + sign + right;
  }

  private static String operand(Term term, int depth) {
    return isInfix(term) ? "(" + write(term, depth - 1) + ")" : write(term, depth - 1);
  }

  private static boolean isInfix(Term term) {
    return term.arity() > 1
        && term.symbol() instanceof Arithmetic
        && INFIX.containsKey(term.symbol().spelling());
  }
}
