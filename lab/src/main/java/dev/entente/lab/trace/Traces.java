package dev.entente.lab.trace;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.term.Rewriter;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.replay.Replay;
import dev.entente.solver.SolverOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Solves a problem and writes its trace: every step from the assertions to the answer. */
public final class Traces {
  private Traces() {}

  /** Writes the stored form, which {@link Replay} checks. */
  public static RunResult writeJson(Lab lab, Problem problem, Writer out) {
    return run(lab, problem, new JsonSink(out, new TreeMap<>(lab.options().settings())));
  }

  /** Writes the form for people. */
  public static RunResult writeText(Lab lab, Problem problem, Writer out) {
    return run(lab, problem, new TextSink(out));
  }

  /**
   * Hands the steps to a sink. A traced run makes no proof and no interpolants, whatever the lab's
   * options say.
   *
   * @throws EntenteException before any step, if the lab's options or engine allow no trace
   */
  public static RunResult run(Lab lab, Problem problem, StepSink sink) {
    return trace(withoutProofsOrInterpolants(lab), problem, sink);
  }

  /**
   * For a proof or for interpolants, the solver rebuilds each formula around its encoded atoms
   * before it clausifies it. An {@code InputListener} is told of the atoms but not of the rebuilt
   * formula, so a trace would have no step that leads to that formula's clauses.
   */
  private static Lab withoutProofsOrInterpolants(Lab lab) {
    return lab.with(SolverOptions.PRODUCE_PROOFS, false)
        .with(SolverOptions.PRODUCE_INTERPOLANTS, false);
  }

  private static RunResult trace(Lab lab, Problem problem, StepSink sink) {
    if (lab.options().get(SolverOptions.ENGINE).equals("gdpll")) {
      throw new EntenteException(
          "the engine gdpll searches over values, so it does not apply the rules of Abstract DPLL"
              + " Modulo Theories that a trace records; use --engine dpll");
    }
    // An unsupported formula or option fails here, before any step is written.
    problem.formulas().forEach(lab.factory().newSolver(lab.options())::add);
    Legend legend = new Legend();
    Consumer<Step> out = step -> sink.accept(step, legend);
    boolean simplifies = lab.options().get(SolverOptions.SIMPLIFY);
    InputSteps input =
        new InputSteps(legend, out, simplifies ? Rewriter.simplifying() : Rewriter.minimal());
    SearchSteps search = new SearchSteps(legend, out, input);
    input.state(problem.formulas());

    RunResult run = lab.run(problem, input, search);
    search.finish(run.answer());
    out.accept(end(run.answer()));
    return run;
  }

  /** A trace that holds only a problem's assertions, to compare another trace's assertions with. */
  public static Replay statement(Problem problem) {
    StringWriter text = new StringWriter();
    StepSink sink = new JsonSink(text, Map.of());
    Legend legend = new Legend();
    new InputSteps(legend, step -> sink.accept(step, legend), Rewriter.minimal())
        .state(problem.formulas());
    sink.accept(end(Answer.UNKNOWN), legend);
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    try {
      return Replay.of(new ByteArrayInputStream(bytes), Writer.nullWriter());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static Step end(Answer answer) {
    return new Step("end").with("answer", answer.toString());
  }
}
