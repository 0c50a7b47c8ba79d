package dev.entente.proof.steps;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Justifier;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a proof as text, without recursion. A step that is used more than once is bound to a name
 * by {@code let-proof}. Steps that do not depend on each other share one binder, which keeps the
 * nesting shallow for the reader.
 */
final class ProofWriter {
  private static final int BUFFERED_CHARACTERS = 1 << 16;

  private final List<Step> steps;
  private final Appendable output;
  private final StringBuilder text = new StringBuilder();
  private final SharedTerms terms;

  /** By step number. */
  private final int[] uses;

  private final @Nullable String[] names;
  private final List<Step> open = new ArrayList<>();
  private final IntList cursors = new IntList();

  ProofWriter(List<Step> steps, List<Justifier> justifiers, Appendable output) {
    this.steps = steps;
    this.output = output;
    terms = new SharedTerms(justifiers, text);
    uses = new int[steps.get(steps.size() - 1).number + 1];
    names = new String[uses.length];
  }

  void write() throws IOException {
    countUses();
    terms.renameCapturingVariables();
    int binders = terms.declareInternalFunctions();
    for (List<Term> level : terms.levels()) {
      text.append("(let (");
      for (Term term : level) {
        terms.bind(term);
        flushIfFull();
      }
      text.append(")\n");
      binders++;
    }
    for (List<Step> level : levels()) {
      text.append("(let-proof (");
      for (Step step : level) {
        String name = terms.newName();
        text.append('(').append(name).append(' ');
        append(step);
        text.append(")\n");
        names[step.number] = name;
      }
      text.append(')');
      binders++;
    }
    append(steps.get(steps.size() - 1));
    output.append(text.append(")".repeat(binders)));
  }

  private void flushIfFull() throws IOException {
    if (text.length() > BUFFERED_CHARACTERS) {
      output.append(text);
      text.setLength(0);
      Watchdog.poll();
    }
  }

  private void countUses() {
    int[] pivotUses = new int[steps.get(0).atoms.size()];
    for (Step step : steps) {
      for (Object argument : step.arguments) {
        countUsesIn(argument);
      }
      for (Step premise : step.premises) {
        uses[premise.number]++;
      }
      for (int pivot : step.pivots) {
        if (pivotUses[Literals.variable(pivot)]++ < 2) {
          terms.use(step.atoms.term(Literals.variable(pivot)));
        }
      }
    }
  }

  private void countUsesIn(Object argument) {
    if (argument instanceof Term term) {
      terms.use(term);
    } else if (argument instanceof Step.Spelled spelled) {
      terms.useSpelled(spelled.term());
    } else if (argument instanceof List<?> list) {
      for (Object item : list) {
        countUsesIn(item);
      }
    }
  }

  /** The shared steps, in groups of which each rests on the earlier groups only. */
  private List<List<Step>> levels() {
    List<List<Step>> levels = new ArrayList<>();
    int[] neededLevels = new int[uses.length];
    for (Step step : steps) {
      int level = 0;
      for (Step premise : step.premises) {
        level = Math.max(level, neededLevels[premise.number]);
      }
      if (uses[step.number] > 1) {
        if (level == levels.size()) {
          levels.add(new ArrayList<>());
        }
        levels.get(level++).add(step);
      }
      neededLevels[step.number] = level;
    }
    return levels;
  }

  /**
   * A resolution is {@code (res atom positive negative)}, and the last of a chain is the outermost.
   * So the cursor of a chain with n pivots runs from -n to n: it opens the resolutions from the
   * last to the first, passes the first premise at 0, and closes them again.
   */
  private void append(Step root) throws IOException {
    begin(root);
    while (!open.isEmpty()) {
      Step step = open.get(open.size() - 1);
      int cursor = cursors.pop();
      if (cursor > 1) {
        text.append(')');
      }
      if (cursor > step.pivots.length) {
        open.remove(open.size() - 1);
        continue;
      }
      cursors.add(cursor + 1);
      int pivot = cursor == 0 ? Literals.NONE : step.pivots[Math.abs(cursor) - 1];
      if (cursor <= 0 && cursor > -step.pivots.length) {
        text.append(' ');
      }
      if (cursor < 0) {
        text.append("(res ");
        terms.append(step.atoms.term(Literals.variable(pivot)));
      }
      if (cursor == 0) {
        begin(step.premises[0]);
      } else if (Literals.isPositive(pivot) == (cursor < 0)) {
        text.append(' ');
        begin(step.premises[Math.abs(cursor)]);
      }
      flushIfFull();
    }
  }

  private void begin(Step step) {
    String name = names[step.number];
    if (name != null) {
      text.append(name);
    } else if (step.premises.length > 0) {
      open.add(step);
      cursors.add(-step.pivots.length);
    } else if (step.arguments.length == 0) {
      text.append(step.rule());
    } else {
      text.append('(').append(step.rule());
      for (Object argument : step.arguments) {
        text.append(' ');
        appendArgument(argument);
      }
      text.append(')');
    }
  }

  private void appendArgument(Object argument) {
    if (argument instanceof Term term) {
      terms.append(term);
    } else if (argument instanceof Step.Spelled spelled) {
      terms.appendSpelled(spelled.term());
    } else if (argument instanceof List<?> list) {
      text.append('(');
      for (int i = 0; i < list.size(); i++) {
        text.append(i == 0 ? "" : " ");
        appendArgument(list.get(i));
      }
      text.append(')');
    } else {
      text.append(argument);
    }
  }
}
