package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.OptionException;
import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.Script;
import dev.entente.api.script.ScriptCommand;
import dev.entente.api.term.Term;
import dev.entente.solver.series.SeriesHost;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The objectives of one script: it carries out the commands that state them, and answers the
 * script's checks while there are any.
 */
final class ScriptObjectives {
  private Priority priority = Priority.LEXICOGRAPHIC;
  private @Nullable ObjectiveStack stack;

  /** How many objectives and soft constraints of the open scopes no theory could decide. */
  private int refused;

  /** The results of the last check; null if it failed, or the objectives have changed since. */
  private @Nullable List<Optimum> optima;

  private long revisionAtCheck;

  /** Reads {@code minimize}, {@code maximize}, {@code assert-soft} or {@code get-objectives}. */
  ScriptCommand read(String command, CommandArguments arguments) {
    return command.equals("get-objectives")
        ? new Query()
        : new Addition(new ObjectiveSyntax(command, arguments));
  }

  void setPriority(String value) {
    priority =
        switch (value) {
          case "lex" -> Priority.LEXICOGRAPHIC;
          case "box" -> Priority.INDEPENDENT;
          case "pareto" -> throw new UnsupportedFeatureException("Pareto fronts are not supported");
          default -> throw new OptionException("opt.priority must be lex or box, not " + value);
        };
  }

  String priority() {
    return priority == Priority.LEXICOGRAPHIC ? "lex" : "box";
  }

  /** Optimises, or declines if there is nothing to optimise. */
  Optional<Answer> check(List<Term> assumptions, Script script) {
    optima = null;
    if (stack == null || (stack.toList().isEmpty() && refused == 0)) {
      return Optional.empty();
    }
    SeriesHost host = (SeriesHost) script;
    boolean isComplete = refused == 0 && host.hasAllAssertions();
    Optimisation optimisation = new Optimisation(stack.toList(), priority, null, isComplete);
    Answer answer = host.check(assumptions, optimisation);
    optima = optimisation.optima();
    revisionAtCheck = stack.revision();
    return Optional.of(answer);
  }

  private final class Addition implements ScriptCommand {
    private final ObjectiveSyntax syntax;

    Addition(ObjectiveSyntax syntax) {
      this.syntax = syntax;
    }

    @Override
    public Optional<String> execute(Script script) {
      if (stack == null) {
        stack = new ObjectiveStack((SeriesHost) script);
      }
      try {
        syntax.addTo(stack);
      } catch (UnsupportedFeatureException refusal) {
        refused++;
        script.onPop(
            new Runnable() {
              @Override
              public void run() {
                refused--;
              }
            });
        throw refusal;
      }
      return Optional.empty();
    }
  }

  private final class Query implements ScriptCommand {
    @Override
    public Optional<String> execute(Script script) {
      if (stack == null || stack.toList().isEmpty()) {
        return Optional.of(ObjectivesResponse.of(List.of()));
      }
      if (optima == null || stack.revision() != revisionAtCheck) {
        throw new EntenteException("there has been no check since the objectives last changed");
      }
      return Optional.of(ObjectivesResponse.of(optima));
    }
  }
}
