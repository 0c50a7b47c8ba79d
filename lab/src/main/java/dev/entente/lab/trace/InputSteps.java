package dev.entente.lab.trace;

import dev.entente.api.Literals;
import dev.entente.api.engine.InputListener;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes the steps of a trace that turn the assertions into the variables of the search. The solver
 * rewrites a formula in one go; this class does that rewriting again, one subterm at a time, so
 * that each rewrite step concerns one symbol and is cheap to confirm.
 */
final class InputSteps implements InputListener {
  private final Legend legend;
  private final Consumer<Step> out;
  private final TermSteps terms;
  private final Rewriter rewriter;
  private final Set<List<Integer>> rewrites = new HashSet<>();

  /** The trace's literal for the positive literal of each of the engine's variables. */
  private final Map<Integer, Integer> literals = new HashMap<>();

  private final TermWalk<Term> rewriting =
      new TermWalk<>() {
        @Override
        protected Term leave(Term term) {
          Term result = rewriter.rewrite(term);
          rewrite(term, result);
          return result;
        }
      };

  InputSteps(Legend legend, Consumer<Step> out, Rewriter rewriter) {
    this.legend = legend;
    this.out = out;
    this.rewriter = rewriter;
    terms = new TermSteps(legend, out);
  }

  void state(List<Term> assertions) {
    for (Term assertion : assertions) {
      out.accept(new Step("assert").with("formula", terms.valueOf(assertion)));
    }
  }

  @Override
  public void rewritten(Term formula, Term equivalent) {
    if (!formula.equals(equivalent)) {
      rewrite(rewriting.valueOf(formula), equivalent);
    }
  }

  private void rewrite(Term term, Term result) {
    int from = terms.valueOf(term);
    int to = terms.valueOf(result);
    if (from != to && rewrites.add(List.of(from, to))) {
      out.accept(new Step("rewrite").with("from", from).with("to", to));
    }
  }

  @Override
  public void preprocessed(Term formula) {
    out.accept(new Step("preprocess").with("formula", terms.valueOf(formula)));
  }

  @Override
  public void defined(Term term, Term definition) {
    out.accept(
        new Step("define")
            .with("term", terms.valueOf(term))
            .with("formula", terms.valueOf(definition)));
  }

  @Override
  public void formulaAdded(int literal, Term formula) {
    addVariable(literal, formula, formula.symbol() instanceof Core);
  }

  void addVariable(int literal, Term formula, boolean isGate) {
    int term = terms.valueOf(formula);
    int variable = legend.addVariable(formula, isGate);
    literals.put(Literals.variable(literal), Literals.isPositive(literal) ? variable : -variable);
    out.accept(new Step(isGate ? "gate" : "atom").with("variable", variable).with("formula", term));
  }

  /** The trace's literal for one of the engine's. A theory's own variable gets a new constant. */
  int literal(int literal) {
    int variable = Literals.variable(literal);
    if (!literals.containsKey(variable)) {
      Symbol name = FunctionSymbol.internal("theory-variable-" + variable, List.of(), Sort.BOOL);
      addVariable(Literals.positive(variable), Terms.apply(name), false);
    }
    int positive = Objects.requireNonNull(literals.get(variable));
    return Literals.isPositive(literal) ? positive : -positive;
  }
}
