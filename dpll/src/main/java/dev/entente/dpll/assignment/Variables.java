package dev.entente.dpll.assignment;

import dev.entente.api.Literals;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes Boolean variables, and knows which of them stand for atoms of the theory. A new variable is
 * entered in the trail and in the variable order, and is returned as its positive literal.
 */
public final class Variables {
  private final Trail trail;
  private final VariableOrder order;
  private final List<@Nullable Term> atoms = new ArrayList<>();

  /** Says what {@link #atoms} says, in a form that is quick to read along the trail. */
  private boolean[] isAtom = {};

  private int inputCount;
  private int splitCount;

  public Variables(Trail trail, VariableOrder order) {
    this.trail = trail;
    this.order = order;
  }

  /**
   * Makes the variable of an atom or, given null, of a Boolean constant or a connective.
   *
   * @param isSplit whether the theory has asked for it during a search, as a case split
   */
  public int add(@Nullable Term atom, boolean isSplit) {
    if (isSplit) {
      splitCount++;
    } else {
      inputCount++;
    }
    return newVariable(atom);
  }

  /** Makes a variable for the theory's own use in lemmas. It is neither input nor a split. */
  public int addAuxiliary() {
    return newVariable(null);
  }

  private int newVariable(@Nullable Term atom) {
    int variable = trail.addVariable();
    order.addVariable(variable, atom != null);
    atoms.add(atom);
    if (variable == isAtom.length) {
      isAtom = Arrays.copyOf(isAtom, 2 * variable + 16);
    }
    isAtom[variable] = atom != null;
    return Literals.positive(variable);
  }

  /** The atom of a literal's variable, if it has one. */
  public @Nullable Term atom(int literal) {
    return atoms.get(Literals.variable(literal));
  }

  public boolean isAtom(int literal) {
    return isAtom[Literals.variable(literal)];
  }

  public int inputCount() {
    return inputCount;
  }

  public int splitCount() {
    return splitCount;
  }

  public boolean hasAuxiliaries() {
    return atoms.size() > inputCount + splitCount;
  }
}
