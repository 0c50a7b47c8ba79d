package dev.entente.solver.pipeline;

import dev.entente.api.EntenteException;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseLog;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.InputListener;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.ForwardingEnvironment;
import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.refutation.SearchLog;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.clausifying.Clausifier;
import dev.entente.solver.clausifying.Clausifier.GuardedFormula;
import dev.entente.solver.limits.StopPoller;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Creates an engine, the solvers of the chosen theories and a {@link Clausifier}, and connects
 * them. After sat, it collects the model from them.
 *
 * <p>During the search it is the engine's {@link EngineContext}, which turns a theory's lemmas and
 * new atoms into clauses and literals. Those formulas take the same steps as an assertion: they are
 * rewritten, their defined terms get definitions, the running theories must be able to decide their
 * atoms, and they are clausified.
 */
final class EngineSetup extends ForwardingEnvironment implements EngineContext {
  final List<Theory> theories;
  final Engine engine;

  /** The theories as the engine sees them: as one. */
  private final Theory combined;

  private final Rewriter rewriter;
  private final TheorySelection selection;
  private final @Nullable InputListener listener;
  private final @Nullable Derivations derivations;
  private final Abbreviations abbreviations = new Abbreviations();

  /** The literals of the formulas that theories have asked for. */
  private final TermMap<Integer> requested = new TermMap<>();

  /** Null only while the engine and the theories' solvers are being constructed. */
  private @Nullable Clausifier clausifier;

  EngineSetup(
      Assembly assembly,
      Environment environment,
      List<Theory> theories,
      Rewriter rewriter,
      TheorySelection selection,
      StopPoller poller,
      @Nullable Derivations derivations) {
    super(environment);
    this.theories = theories;
    this.rewriter = rewriter;
    this.selection = selection;
    this.derivations = derivations;
    listener = hook(InputListener.class).orElse(null);
    combined = assembly.theoryOf(theories);
    Engine searching = assembly.engine().newEngine(combined, this);
    SearchLog log = derivations == null ? null : derivations.log;
    engine = log == null ? searching : LoggedEngine.of(searching, log);
    boolean oneSided =
        options().get(SolverOptions.ONE_SIDED_GATES)
            || assembly.engine().exploitsPureAtoms(options());
    clausifier =
        new Clausifier(engine, new AtomEncoding(log == null), oneSided, poller, listener, log);
    if (derivations != null) {
      derivations.setEncoding(new AtomEncoding(true), rewriter);
    }
  }

  @Override
  public Optional<ClauseLog> clauseLog() {
    return derivations == null ? Optional.empty() : Optional.of(derivations.clauseLog());
  }

  /** A formula for the clausifier. Its derivation is null unless the search is logged. */
  GuardedFormula guarded(Term formula, @Nullable Derivation derivation, int scope, int guard) {
    if (derivations == null || derivation == null) {
      return new GuardedFormula(formula, scope, guard, null);
    }
    Derivation encoded = derivations.encoded(derivation);
    return new GuardedFormula(encoded.formula(), scope, guard, encoded);
  }

  /** A definition for the clausifier. It holds in every scope. */
  GuardedFormula definition(Term formula) {
    Derivation derivation = derivations == null ? null : derivations.ofDefinition(formula);
    return guarded(formula, derivation, 0, Literals.NONE);
  }

  Clausifier clausifier() {
    if (clausifier == null) {
      throw new EntenteException(
          "a theory's solver may not make literals or lemmas in its constructor:"
              + " do so when an atom is registered, or in a check");
    }
    return clausifier;
  }

  Model model() {
    ModelBuilder model = clausifier().newModelBuilder();
    engine.buildModel(model);
    return model.build();
  }

  @Override
  public int literal(Term formula) {
    if (formula.is(Core.NOT)) {
      return Literals.negate(literal(formula.argument(0)));
    }
    Integer literal = requested.get(formula);
    if (literal == null) {
      if (abbreviations.isPlainAtom(formula)) {
        cover(formula, true);
        literal = clausifier().atomLiteral(formula);
      } else {
        literal = clausifier().formulaLiteral(rewrittenAndCovered(formula));
      }
      requested.put(formula, literal);
    }
    return literal;
  }

  @Override
  public List<int[]> clausify(Term lemma) {
    return clausifier().lemmaClauses(rewrittenAndCovered(lemma));
  }

  private Term rewrittenAndCovered(Term formula) {
    Term rewritten = rewriter.rewrite(Atoms.requireFormula(formula));
    cover(rewritten, false);
    return rewritten;
  }

  /** Asserts the definitions that a theory's formula needs, if the running theories suffice. */
  private void cover(Term formula, boolean isRequestedAtom) {
    List<GuardedFormula> definitions = new ArrayList<>(0);
    for (Term definition : selection.includeLemma(formula, isRequestedAtom, combined)) {
      definitions.add(definition(definition));
    }
    clausifier().add(definitions, List.of());
  }

  /** Gives an atom of the input the form that its theory {@link Theory#encode prefers}. */
  private final class AtomEncoding implements UnaryOperator<Term> {
    /** False for the clausifier of a logged search, whose formulas come encoded. */
    private final boolean encodes;

    AtomEncoding(boolean encodes) {
      this.encodes = encodes;
    }

    @Override
    public Term apply(Term atom) {
      Term encoded = encodes && rewriter.simplifies() ? combined.encode(atom, rewriter) : atom;
      if (encoded.equals(atom)) {
        return atom;
      }
      if (listener != null) {
        listener.rewritten(atom, encoded);
      }
      if (options().get(SolverOptions.CHECK_CONTRACTS)) {
        selection.requireOnlyKnownTerms(encoded);
      }
      return encoded;
    }
  }
}
