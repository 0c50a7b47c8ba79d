package dev.entente.solver;

import dev.entente.api.Environment;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.InputListener;
import dev.entente.api.support.EngineOptions;
import dev.entente.api.support.ForwardingEnvironment;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import java.util.List;
import java.util.function.UnaryOperator;

/** An engine with its theory and its clausifier: the formulas as the search knows them. */
final class Encoding extends ForwardingEnvironment implements EngineContext {

  final List<Theory> members;
  final Skeleton skeleton;
  final Engine engine;
  final Clausifier clausifier;

  Encoding(
      Assembly assembly,
      Environment environment,
      List<Theory> members,
      Rewriter rewriter,
      Pulse pulse) {

    super(environment);

    this.members = members;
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
                return encoded;
              }
            },
            pulse);
    engine = assembly.engine().newEngine(theory, this);
    boolean oneSided =
        options().get(SolverOptions.ONE_SIDED_GATES)
            || options().get(EngineOptions.DROP_PURE_ATOMS);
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
    return clausifier.theoryLiteral(atom);
  }
}
