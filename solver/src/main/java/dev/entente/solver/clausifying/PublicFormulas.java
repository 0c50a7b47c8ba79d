package dev.entente.solver.clausifying;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Translates between an engine's literals and formulas, so that a learned clause or a case of a
 * split can be handed to another thread or to the user. Only <em>public</em> formulas qualify:
 * those that mean the same to every solver of the assertions, and to the user. A literal has no
 * public formula if it is a guard or a theory's own variable, or if its formula holds an {@link
 * FunctionSymbol#internal internal} symbol, which another pipeline may have given another meaning.
 */
public final class PublicFormulas {
  private final Skeleton skeleton;
  private final TseitinEncoder encoder;
  private final TermMap<Integer> literals = new TermMap<>();

  /** How many of the engine's variables have been entered into {@link #literals}. */
  private int entered;

  private final TermWalk<Boolean> holdsInternalSymbol =
      new TermWalk<>() {
        @Override
        protected Boolean leave(Term term) {
          boolean found = term.symbol() instanceof FunctionSymbol function && function.isInternal();
          for (int i = 0; !found && i < term.arity(); i++) {
            found = known(term.argument(i));
          }
          return found;
        }
      };

  PublicFormulas(Skeleton skeleton, TseitinEncoder encoder) {
    this.skeleton = skeleton;
    this.encoder = encoder;
  }

  /** The formula that a literal stands for, if that is public. */
  public @Nullable Term formula(int literal) {
    int variable = Literals.variable(literal);
    Term term = termOf(variable);
    if (term == null || holdsInternalSymbol.valueOf(term)) {
      return null;
    }
    return literal == literalOf(variable, term) ? term : Terms.not(term);
  }

  /** The formulas of a clause's literals, if all are public. */
  public @Nullable List<Term> formulas(IntList clause) {
    List<Term> formulas = new ArrayList<>(clause.size());
    for (int i = 0; i < clause.size(); i++) {
      Term formula = formula(clause.get(i));
      if (formula == null) {
        return null;
      }
      formulas.add(formula);
    }
    return List.copyOf(formulas);
  }

  /** The literal that the engine already has for a public formula, or {@link Literals#NONE}. */
  public int literal(Term formula) {
    for (; entered < encoder.variableCount(); entered++) {
      Term term = termOf(entered);
      if (term != null) {
        literals.put(term, literalOf(entered, term));
      }
    }
    boolean negated = formula.is(Core.NOT);
    Integer literal = literals.get(negated ? formula.argument(0) : formula);
    return literal == null ? Literals.NONE : Literals.negateUnless(!negated, literal);
  }

  private @Nullable Term termOf(int variable) {
    int node = encoder.nodeOf(variable);
    return node == TseitinEncoder.NO_NODE ? null : skeleton.term(Skeleton.referenceTo(node));
  }

  private static int literalOf(int variable, Term term) {
    return Literals.negateUnless(!Skeleton.isDisjunction(term), Literals.positive(variable));
  }
}
