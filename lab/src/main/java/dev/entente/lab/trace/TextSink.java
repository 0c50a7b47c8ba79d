package dev.entente.lab.trace;

import dev.entente.lab.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes a trace as text for people. Each step shows its line number in the JSON form. Steps that
 * only introduce sorts, functions, terms or atoms are left out.
 */
final class TextSink implements StepSink {
  private final Writer out;
  private int line = 1;

  TextSink(Writer out) {
    this.out = out;
  }

  @Override
  public void accept(Step step, Legend legend) {
    line++;
    if (!List.of("sort", "declare", "term", "atom").contains(step.rule())) {
      String text = Text.format("%6d  %-12s %s", line, title(step.rule()), detail(step, legend));
      try {
        out.write(Text.visible(text).stripTrailing() + "\n");
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  /** Turns t-learn into T-Learn. */
  private static String title(String rule) {
    int start = rule.indexOf('-') + 1;
    return (start > 0 ? "T-" : "")
        + Character.toUpperCase(rule.charAt(start))
        + rule.substring(start + 1);
  }

  private static String detail(Step step, Legend legend) {
    return switch (step.rule()) {
      case "assert", "preprocess", "define" -> legend.term(step.number("formula"));
      case "rewrite" ->
          legend.term(step.number("from")) + "  to  " + legend.term(step.number("to"));
      case "witness" -> legend.term(step.number("term"));
      case "gate" ->
          legend.literal(step.number("variable")) + " is " + legend.term(step.number("formula"));
      case "clause", "learn", "t-learn", "conflict", "forget" ->
          name(step) + ": " + legend.clause(legend.literalsOf(step.number("clause")));
      case "decide" -> literal(step, legend) + "  opens level " + step.number("level");
      case "propagate" -> literal(step, legend) + "  by " + name(step);
      case "t-propagate" ->
          literal(step, legend) + "  by " + legend.clause(step.numbers("literals"));
      case "t-conflict" -> legend.clause(step.numbers("literals"));
      case "explain" -> literal(step, legend);
      case "backjump", "backtrack" -> literal(step, legend) + "  at level " + step.number("level");
      case "restart" -> "from level " + step.number("level");
      case "end" -> String.valueOf(step.fields.get("answer"));
      default -> "";
    };
  }

  private static String name(Step step) {
    return "C" + step.number("clause");
  }

  private static String literal(Step step, Legend legend) {
    return legend.literal(step.number("literal"));
  }
}
