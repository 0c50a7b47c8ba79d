package dev.entente.proof.steps;

import dev.entente.api.Literals;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Term;
import dev.entente.proof.ProofStep;
import java.util.ArrayList;
import java.util.List;

/** One step of a proof. Its literals are {@link Literals} over the atoms of its {@link Steps}. */
public final class Step implements ProofStep {
  static final String RESOLUTION = "res";
  static final String ORACLE = "oracle";

  /**
   * An argument whose top symbol the rule's syntax needs to see, so that no name can stand for it.
   */
  public record Spelled(Term term) {}

  /** A step has a greater number than its premises. */
  final int number;

  final TermIndex atoms;

  /**
   * Each is a {@link Term}, a {@link Spelled} term, a list of arguments, or is printed as it is.
   */
  final Object[] arguments;

  final Step[] premises;

  /** Premise {@code i + 1} holds pivot {@code i}. */
  final int[] pivots;

  private final String rule;
  private final int[] clause;

  Step(
      int number,
      TermIndex atoms,
      String rule,
      Object[] arguments,
      Step[] premises,
      int[] pivots,
      int[] clause) {
    this.number = number;
    this.atoms = atoms;
    this.rule = rule;
    this.arguments = arguments;
    this.premises = premises;
    this.pivots = pivots;
    this.clause = clause;
  }

  /** The literals, each once. The caller must not change the array. */
  public int[] clause() {
    return clause;
  }

  public boolean contains(int literal) {
    for (int member : clause) {
      if (member == literal) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String rule() {
    return rule;
  }

  @Override
  public List<ProofStep> premises() {
    return List.of(premises);
  }

  @Override
  public List<Term> positive() {
    return atomsOfSign(true);
  }

  @Override
  public List<Term> negative() {
    return atomsOfSign(false);
  }

  private List<Term> atomsOfSign(boolean positive) {
    List<Term> found = new ArrayList<>();
    for (int literal : clause) {
      if (Literals.isPositive(literal) == positive) {
        found.add(atoms.term(Literals.variable(literal)));
      }
    }
    return List.copyOf(found);
  }

  @Override
  public String toString() {
    return rule + " +" + positive() + " -" + negative();
  }
}
