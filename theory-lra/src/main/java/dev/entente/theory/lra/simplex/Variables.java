package dev.entente.theory.lra.simplex;

import dev.entente.api.kit.TermMap;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Creates and numbers the {@link Variable}s of one solver. Each sum gets a slack variable, so that
 * every atom is a bound on one variable: {@code 2x + 2y <= 6} is {@code s <= 3}, with {@code s = x
 * + y}. Sums that differ only by a factor and a constant share their slack. Assuming a literal then
 * changes only a bound, and never the equations.
 */
public final class Variables {
  private final TermMap<Variable> byTerm = new TermMap<>();
  private final Map<LinearForm, Variable> slacks = new HashMap<>();
  private final List<Variable> unknowns = new ArrayList<>();
  private Variable[] all = new Variable[16];
  private int size;
  private long occurrences;

  /**
   * At twice an id, whether that variable is basic and has an upper bound; in the next place, a
   * lower bound. This repeats what the variables hold, densely, for the hottest loop of the
   * simplex.
   */
  private boolean[] basicWithBound = new boolean[2 * all.length];

  Variables() {}

  /** The number of variables, unknowns and slacks together. */
  public int size() {
    return size;
  }

  /** The variable with an {@link Variable#id id}. */
  public Variable get(int id) {
    return all[id];
  }

  /** The unknowns in the order of their ids. The list grows with them, and must not be changed. */
  public List<Variable> unknowns() {
    return unknowns;
  }

  /**
   * The variable {@code v} such that a form is {@code content * v + constant}.
   *
   * @param form has at least one variable
   * @param content the form's {@link LinearForm#content}
   */
  public Variable of(LinearForm form, Rational content) {
    if (form.size() == 1) {
      return unknown(form.variable(0));
    }
    LinearForm sum = form.withoutConstant().times(content.inverse());
    Variable slack = slacks.get(sum);
    if (slack == null) {
      slack = newSlack(sum);
      slacks.put(sum, slack);
    }
    return slack;
  }

  /** The number of occurrences of unknowns in the definitions of slacks. */
  long occurrences() {
    return occurrences;
  }

  /** Called when a variable's bounds have changed, or it has entered or left the basis. */
  void noteChange(Variable variable) {
    basicWithBound[2 * variable.id] = variable.basic && variable.upper != null;
    basicWithBound[2 * variable.id + 1] = variable.basic && variable.lower != null;
  }

  /**
   * Whether the slack of one of an unknown's {@link Variable#occurrences} is basic, and moves
   * towards a bound when the unknown moves up, or down.
   */
  boolean approachesBound(int occurrence, boolean up) {
    return basicWithBound[occurrence ^ (up ? 0 : 1)];
  }

  private Variable unknown(Term term) {
    Variable unknown = byTerm.get(term);
    if (unknown == null) {
      unknown = add(LinearForm.of(term), null);
      byTerm.put(term, unknown);
      unknowns.add(unknown);
    }
    return unknown;
  }

  private Variable newSlack(LinearForm sum) {
    Variable[] parts = new Variable[sum.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = unknown(sum.variable(i));
    }
    Row definition = new Row(parts.length + 1);
    definition.append(size, Rational.MINUS_ONE);
    for (int i = 0; i < parts.length; i++) {
      Variable part = parts[i];
      definition.append(part.id, sum.coefficient(i));
      if (part.occurrenceCount == part.occurrences.length) {
        part.occurrences = Arrays.copyOf(part.occurrences, 2 * part.occurrenceCount + 2);
        part.occurrenceEntries = Arrays.copyOf(part.occurrenceEntries, part.occurrences.length);
      }
      part.occurrenceEntries[part.occurrenceCount] = i + 1;
      part.occurrences[part.occurrenceCount++] =
          2 * size + (sum.coefficient(i).signum() < 0 ? 1 : 0);
    }
    occurrences += parts.length;
    return add(sum, definition);
  }

  private Variable add(LinearForm form, @Nullable Row definition) {
    if (size == all.length) {
      all = Arrays.copyOf(all, 2 * size);
      basicWithBound = Arrays.copyOf(basicWithBound, 2 * all.length);
    }
    Variable variable = new Variable(size, form, definition);
    all[size++] = variable;
    return variable;
  }
}
