package dev.entente.optimiser;

import dev.entente.api.EntenteException;
import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.SExpression;
import dev.entente.api.script.SExpression.Kind;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One command {@code (minimize term)}, {@code (maximize term)} or {@code (assert-soft formula
 * :weight number :id name)}, as Z3 reads it (Bjørner, Phan and Fleckenstein, "νZ").
 */
final class ObjectiveSyntax {
  private final String command;
  private final Term term;
  private String label;
  private Rational weight = Rational.ONE;

  /** Reads all the arguments of the command. */
  ObjectiveSyntax(String command, CommandArguments arguments) {
    this.command = command;
    term = arguments.nextTerm();
    label = isSoft() ? "" : arguments.textOfLastTerm();
    while (isSoft() && arguments.hasNext()) {
      SExpression keyword = arguments.nextExpression();
      switch (keyword.kind() == Kind.KEYWORD ? keyword.text() : "") {
        case "weight" -> weight = weight(arguments.nextExpression());
        case "id" -> label = name(arguments.nextExpression());
        default -> throw new EntenteException("assert-soft takes only :weight and :id");
      }
    }
  }

  private boolean isSoft() {
    return command.equals("assert-soft");
  }

  private static String name(SExpression written) {
    if (written.kind() != Kind.SYMBOL) {
      throw new EntenteException("the :id of a soft constraint must be a symbol");
    }
    return Printer.symbol(written.text());
  }

  private static Rational weight(SExpression written) {
    Rational weight = number(written);
    if (weight == null) {
      throw new EntenteException("a :weight must be a number, such as 3, 0.5, (- 2) or (/ 1 3)");
    }
    return weight;
  }

  /** The value of a numeral or decimal, or of a negation or quotient of such; otherwise null. */
  private static @Nullable Rational number(SExpression written) {
    if (written.kind() == Kind.NUMBER || written.kind() == Kind.SYMBOL) {
      return written.text().matches("-?[0-9]+(\\.[0-9]+)?") ? Rational.parse(written.text()) : null;
    }
    List<SExpression> items = written.items();
    Rational first = items.size() < 2 ? null : number(items.get(1));
    if (first != null && items.size() == 2 && items.get(0).text().equals("-")) {
      return first.negate();
    }
    Rational second = items.size() == 3 ? number(items.get(2)) : null;
    if (first != null && second != null && !second.isZero() && items.get(0).text().equals("/")) {
      return first.divide(second);
    }
    return null;
  }

  void addTo(ObjectiveStack stack) {
    if (isSoft()) {
      stack.addSoft(term, weight, label);
    } else {
      stack.addTerm(term, command.equals("maximize"), label);
    }
  }
}
