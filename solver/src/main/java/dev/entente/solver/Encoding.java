package dev.entente.solver;

import dev.entente.api.EntenteException;
import dev.entente.api.Environment;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.InputListener;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.kit.ForwardingEnvironment;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An engine with its theory and its clausifier: the formulas as the search knows them. */
final class Encoding extends ForwardingEnvironment implements EngineContext {

  final List<Theory> members;
  final Skeleton skeleton;
  final Engine engine;
  final Clausifier clausifier;

  /** What the input holds, if the terms that theories make are to be looked through. */
  private final @Nullable Coverage watched;

  Encoding(
      Assembly assembly,
      Environment environment,
      List<Theory> members,
      Rewriter rewriter,
      Coverage coverage,
      Pulse pulse) {

    super(environment);

    this.members = members;
    watched = options().get(SolverOptions.CHECK_CONTRACTS) ? coverage : null;
    Theory theory = assembly.theoryOf(members);
    InputListener listener = hook(InputListener.class).orElse(null);
    skeleton =
        new Skeleton(
            new UnaryOperator<Term>() {
              @Override
              public Term apply(Term atom) {
                Term encoded = rewriter.simplifies() ? theory.encode(atom, rewriter) : atom;
                if (listener != null && !encoded.equals(atom)) {
                  listener.rewritten(atom, encoded);
                }
                return inspected(encoded);
              }
            },
            pulse);
    engine = assembly.engine().newEngine(theory, this);
    boolean oneSided =
        options().get(SolverOptions.ONE_SIDED_GATES)
            || assembly.engine().exploitsPureAtoms(options());
    clausifier = new Clausifier(engine, skeleton, oneSided, pulse, listener);
  }

  Model model() {
    ModelBuilder model = new ModelBuilder();
    clausifier.assignConstants(model);
    engine.buildModel(model);
    return model.build();
  }

  @Override
  public int literal(Term atom) {
    return clausifier.theoryLiteral(inspected(atom));
  }

  /** A theory's formula comes too late for the solver to rewrite it, or to assert definitions. */
  private Term inspected(Term formula) {
    if (watched != null) {
      for (Term term : formula.subterms()) {
        Abbreviations.requireNoneAtTop(term);
        if (Demands.needsDefinition(term) && !watched.hasVisited(term)) {
          throw new EntenteException(
              "a theory has made the term " + term + ", which has no definition in the input");
        }
      }
    }
    return formula;
  }
}
