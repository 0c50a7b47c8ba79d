package dev.entente.solver.pipeline;

import dev.entente.api.engine.ClauseLog;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.refutation.SearchLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Records, for a proof, how a {@link Pipeline} comes by each formula that it clausifies, and holds
 * the log of its engine. A run without proofs has no such object.
 *
 * <p>A formula's derivation is looked up in the batch that it belongs to. The same formula may be
 * in several batches, of which some are popped before the others.
 */
final class Derivations {
  final SearchLog log;

  final Derivation.Equivalence rewriting;

  private final Substitution substitution;
  private final TermMap<Derivation> definitions = new TermMap<>();
  private final TermMap<Derivation> eliminations = new TermMap<>();

  /** The formulas of the batch that is being preprocessed, past and present. */
  private TermMap<Derivation> current = new TermMap<>();

  private @Nullable Substituted substituted;
  private @Nullable Encoding encoding;

  Derivations(long limit, Rewriter rewriter, Substitution substitution) {
    log = new SearchLog(limit);
    this.substitution = substitution;
    rewriting =
        new Derivation.Equivalence() {
          @Override
          public Term image(Term term) {
            return rewriter.rewrite(term);
          }
        };
  }

  ClauseLog clauseLog() {
    return log;
  }

  /** The derivation of what rewriting makes of an assertion or assumption. */
  Derivation admitted(Term formula, int index) {
    return Derivation.asserted(formula, index).transformed(rewriting);
  }

  /** Starts the preprocessing of a batch. */
  void beginBatch(List<Derivation> admitted) {
    current = new TermMap<>();
    for (Derivation derivation : admitted) {
      note(derivation);
    }
  }

  /** Ends the preprocessing of a batch, and gives the derivations of the formulas that it left. */
  List<Derivation> endBatch(List<Term> formulas) {
    List<Derivation> derivations = new ArrayList<>(formulas.size());
    for (Term formula : formulas) {
      derivations.add(of(formula));
    }
    return derivations;
  }

  /** A formula for which a preprocessor has named no premises is taken to be valid. */
  private Derivation of(Term formula) {
    Derivation known = current.get(formula);
    return known != null ? known : Derivation.concluded(formula, List.of());
  }

  /** The first derivation of a formula stays, so none rests on itself. */
  private void note(Derivation derivation) {
    if (current.get(derivation.formula()) == null) {
      current.put(derivation.formula(), derivation);
    }
  }

  void noteRewritten(Term formula) {
    note(of(formula).transformed(rewriting));
  }

  void noteSubstituted(Term formula) {
    note(substituted(of(formula)));
  }

  void noteConjunct(Term conjunction, Term conjunct) {
    note(of(conjunction).conjunct(conjunct));
  }

  void noteConcluded(Term formula, List<Term> premises) {
    note(Derivation.concluded(formula, endBatch(premises)));
  }

  /** Notes the definitions that the substitution has just been offered. */
  void noteEliminated(Map<Term, Term> offered) {
    for (Map.Entry<Term, Term> entry : offered.entrySet()) {
      Term constant = entry.getKey();
      if (substitution.eliminates(constant) && eliminations.get(constant) == null) {
        eliminations.put(constant, of(Terms.eq(constant, entry.getValue())));
      }
    }
    substituted = new Substituted(substitution.images());
  }

  /** The derivation of a formula's image under the substitution as it is now. */
  Derivation substituted(Derivation derivation) {
    return substituted == null ? derivation : derivation.transformed(substituted);
  }

  /** Notes the definition of a defined term, or of an eliminated constant that a lemma mentions. */
  void noteDefinition(Term term, Term stated) {
    Derivation derivation =
        term.isConstant()
            ? Derivation.image(term, Objects.requireNonNull(substituted))
            : Derivation.definition(term, stated);
    derivation = derivation.transformed(rewriting);
    definitions.put(derivation.formula(), derivation);
  }

  Derivation ofDefinition(Term definition) {
    return Objects.requireNonNull(definitions.get(definition));
  }

  /** Says how the theories {@link Theory#encode encode} atoms, once they are chosen. */
  void setEncoding(UnaryOperator<Term> atomEncoding, Rewriter rewriter) {
    encoding = new Encoding(atomEncoding, rewriter);
  }

  /** The derivation of a formula in which each atom has given way to its encoding. */
  Derivation encoded(Derivation derivation) {
    return derivation.transformed(Objects.requireNonNull(encoding));
  }

  /** The substitution as it was at one time. */
  private final class Substituted implements Derivation.Equivalence {
    private final TermWalk<Term> images;

    Substituted(TermWalk<Term> images) {
      this.images = images;
    }

    @Override
    public Term image(Term term) {
      return images.valueOf(term);
    }

    @Override
    public @Nullable Derivation definitionOf(Term constant) {
      return eliminations.get(constant);
    }
  }

  /**
   * Encodes the atoms of a formula before it is clausified, rather than while. Each gate then
   * stands for exactly the formula that its clauses define.
   */
  private static final class Encoding extends TermTransformation implements Derivation.Equivalence {
    private final UnaryOperator<Term> atomEncoding;
    private final Rewriter rewriter;

    Encoding(UnaryOperator<Term> atomEncoding, Rewriter rewriter) {
      this.atomEncoding = atomEncoding;
      this.rewriter = rewriter;
    }

    @Override
    protected @Nullable Term enter(Term formula) {
      if (enters(formula)) {
        return null;
      }
      return formula.isVariable() ? formula : atomEncoding.apply(formula);
    }

    @Override
    protected Term leave(Term formula) {
      return formula.is(Core.NOT) ? rewriter.not(known(formula.argument(0))) : super.leave(formula);
    }

    @Override
    public Term image(Term formula) {
      return valueOf(formula);
    }

    @Override
    public boolean enters(Term formula) {
      return Atoms.isConnective(formula);
    }
  }
}
