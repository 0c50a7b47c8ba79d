package dev.entente.solver.clausifying;

import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.InputListener;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.refutation.SearchLog;
import dev.entente.solver.limits.StopPoller;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Converts formulas to clauses (conjunctive normal form) for an engine. The formulas are the user's
 * assertions and assumptions, and the lemmas of theories. It also gives a theory the literal of a
 * new atom or formula, and starts each model with the values of the Boolean constants.
 *
 * <p>A formula takes three steps. Its connectives and atoms are added to a graph that all formulas
 * share, the {@link Skeleton}. {@link Liveness} records which scope uses those nodes, so that the
 * engine can stop deciding them after that scope is popped. Then the {@link TseitinEncoder} makes
 * the variables and clauses.
 */
public final class Clausifier {
  /**
   * A formula that is to hold.
   *
   * @param formula the formula, rewritten
   * @param scope the scope with which it is popped; 0 if it never is
   * @param guard the literal under which it holds, or {@link Literals#NONE} if it always does
   * @param derivation where it comes from, if the search is logged
   */
  public record GuardedFormula(
      Term formula, int scope, int guard, @Nullable Derivation derivation) {}

  private final Engine engine;
  private final Skeleton skeleton;
  private final TseitinEncoder encoder;
  private final Liveness liveness;
  private @Nullable PublicFormulas publicFormulas;

  /**
   * Starts with no formula.
   *
   * @param atomEncoding gives the formula that takes the place of an atom of the input
   * @param oneSided whether a gate is defined only in the directions in which it is used
   */
  public Clausifier(
      Engine engine,
      UnaryOperator<Term> atomEncoding,
      boolean oneSided,
      StopPoller poller,
      @Nullable InputListener listener,
      @Nullable SearchLog log) {
    this.engine = engine;
    skeleton = new Skeleton(atomEncoding, poller);
    encoder = new TseitinEncoder(engine, skeleton, oneSided, poller, listener, log);
    liveness = new Liveness(skeleton, encoder);
  }

  /**
   * Lets the engine stop deciding what only the last check's assumptions, or the scopes above the
   * given one, have used.
   */
  public void popTo(int scope) {
    liveness.popTo(Math.min(scope, Liveness.ONE_CHECK - 1));
  }

  /**
   * Adds the clauses of some formulas, and gives the literals of one check's assumptions. The whole
   * skeleton is built first, since how a node is encoded depends on all its parents.
   */
  public int[] add(List<GuardedFormula> formulas, List<Term> assumptions) {
    IntList required = new IntList();
    for (GuardedFormula guarded : formulas) {
      required.add(skeleton.add(guarded.formula()));
      liveness.claim(required.last(), Math.min(guarded.scope(), Liveness.ONE_CHECK - 1));
    }
    IntList assumed = new IntList();
    for (Term assumption : assumptions) {
      assumed.add(skeleton.add(assumption));
      liveness.claim(assumed.last(), Liveness.ONE_CHECK);
    }
    for (int i = 0; i < required.size(); i++) {
      encoder.require(required.get(i), formulas.get(i).guard(), formulas.get(i).derivation());
    }
    int[] literals = new int[assumed.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = encoder.literal(assumed.get(i));
    }
    return literals;
  }

  /**
   * The literal of an atom that a theory asks for. An equality between formulas becomes an atom as
   * well, tied to their truth values.
   */
  public int atomLiteral(Term atom) {
    int knownNodes = skeleton.size();
    int literal = lastingLiteral(skeleton.atom(atom));
    if (Atoms.equatesFormulas(atom) && skeleton.size() > knownNodes) {
      Term meaning = atom.argument(1).isTrue() ? atom.argument(0) : atom;
      int same = lastingLiteral(skeleton.add(meaning));
      engine.addClause(Literals.negate(literal), same);
      engine.addClause(literal, Literals.negate(same));
    }
    return literal;
  }

  /** A literal that is true exactly when a theory's rewritten formula is. */
  public int formulaLiteral(Term formula) {
    return lastingLiteral(skeleton.addUnencoded(formula));
  }

  /** The clauses of a theory's rewritten lemma, which the engine is to add. */
  public List<int[]> lemmaClauses(Term lemma) {
    int reference = skeleton.addUnencoded(lemma);
    liveness.claim(reference, Liveness.FOREVER);
    return encoder.clausesOf(reference);
  }

  private int lastingLiteral(int reference) {
    liveness.claim(reference, Liveness.FOREVER);
    return encoder.literal(reference);
  }

  /** A builder that knows the values of the Boolean constants in the engine's assignment. */
  public ModelBuilder newModelBuilder() {
    return encoder.constants.newModelBuilder();
  }

  /** The meanings that the engine's literals have outside this pipeline. */
  public PublicFormulas publicFormulas() {
    if (publicFormulas == null) {
      publicFormulas = new PublicFormulas(skeleton, encoder);
    }
    return publicFormulas;
  }

  /** How many connectives, atoms and Boolean constants there are. */
  public int nodeCount() {
    return skeleton.size();
  }
}
