package dev.entente.solver.script;

import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.reading.CommandReader;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Carries out the commands of one script, and gives their responses. */
final class Session {
  /** Stands for the response {@code success}, which is printed only on request. */
  static final String SUCCESS = "success";

  private static final String UNSUPPORTED = "unsupported";

  private final CommandReader reader;
  private final Options initialOptions;
  private final ScriptSolver solver;
  private final Settings settings;
  private final boolean ignoresUnknownOptions;

  /** The last check, until the assertions change. */
  private @Nullable Outcome outcome;

  Session(
      CommandReader reader, ScriptSolver solver, Settings settings, boolean ignoresUnknownOptions) {
    this.reader = reader;
    this.initialOptions = solver.options();
    this.solver = solver;
    this.settings = settings;
    this.ignoresUnknownOptions = ignoresUnknownOptions;
  }

  /**
   * The response to a command.
   *
   * @throws EntenteException if the response is an error
   */
  String execute(Command command) {
    if (command instanceof Command.Simple simple) {
      return executeSimple(simple);
    } else if (command instanceof Command.Assert assertion) {
      add(assertion);
    } else if (command instanceof Command.CheckSat check) {
      outcome = null;
      outcome = reader.isInAbandonedScope() ? Outcome.MEMOUT : check(check);
      return outcome.answer().toString();
    } else if (command instanceof Command.Push push) {
      outcome = null;
      solver.push(push.count());
    } else if (command instanceof Command.Pop pop) {
      outcome = null;
      solver.pop(pop.count());
    } else if (command instanceof Command.SetLogic logic) {
      return logic.isKnown() ? SUCCESS : UNSUPPORTED;
    } else if (command instanceof Command.SetOption option) {
      return settings.set(option.key(), option.value()) || ignoresUnknownOptions
          ? SUCCESS
          : UNSUPPORTED;
    } else {
      return answerQuery(command);
    }
    return SUCCESS;
  }

  private String answerQuery(Command command) {
    if (command instanceof Command.GetValue query) {
      return outcomeFor(Switch.PRODUCE_MODELS).values(query.terms());
    } else if (command instanceof Command.GetOption query) {
      return Objects.requireNonNullElse(settings.get(query.key()), UNSUPPORTED);
    } else if (command instanceof Command.GetInfo query) {
      return info(query.key());
    }
    return Printer.string(((Command.Echo) command).text());
  }

  private String executeSimple(Command.Simple command) {
    return switch (command) {
      case DECLARE, SET_INFO, EXIT -> SUCCESS;
      case GET_MODEL ->
          Printer.model(outcomeFor(Switch.PRODUCE_MODELS).model(), reader.declaredSymbols());
      case GET_ASSIGNMENT -> outcomeFor(Switch.PRODUCE_ASSIGNMENTS).assignment(reader.namedTerms());
      case GET_UNSAT_CORE ->
          outcome()
              .core(
                  settings.isOn(Switch.MINIMAL_UNSAT_CORES),
                  !settings.isOn(Switch.PRODUCE_UNSAT_ASSUMPTIONS));
      case GET_UNSAT_ASSUMPTIONS ->
          outcomeFor(Switch.PRODUCE_UNSAT_ASSUMPTIONS)
              .failedAssumptions(settings.isOn(Switch.MINIMAL_UNSAT_CORES));
      case GET_ASSERTIONS -> {
        settings.requireNotOff(Switch.PRODUCE_ASSERTIONS);
        if (reader.isInAbandonedScope()) {
          throw new EntenteException("the assertions were dropped when memory ran out");
        }
        yield "(" + String.join("\n ", solver.texts()) + ")";
      }
      case GET_PROOF -> throw new UnsupportedFeatureException("proofs are not supported");
      case RESET_ASSERTIONS -> {
        outcome = null;
        solver.clear(solver.options(), solver.tracksNames());
        yield SUCCESS;
      }
      case RESET -> {
        outcome = null;
        solver.clear(initialOptions, false);
        solver.setGlobalLoss(false);
        settings.reset();
        yield SUCCESS;
      }
    };
  }

  private Outcome check(Command.CheckSat check) {
    try {
      return new Outcome(solver, check.assumptions());
    } catch (OutOfMemoryError exhausted) {
      solver.dropWorkers();
      return Outcome.MEMOUT;
    }
  }

  /** Gives up the innermost scope, for want of memory. Its checks will answer unknown. */
  void abandonScope() {
    outcome = null;
    solver.abandonScope();
    reader.abandonScope();
  }

  private void add(Command.Assert assertion) {
    try {
      solver.add(assertion);
      outcome = null;
    } catch (Throwable failure) {
      loseAssertion();
      if (!(failure instanceof UnsupportedFeatureException)) {
        solver.dropWorkers();
      }
      throw failure;
    }
  }

  /** Notes that a meaningful assertion has not reached the solver. */
  void loseAssertion() {
    outcome = null;
    solver.noteLoss();
  }

  private Outcome outcomeFor(Switch option) {
    settings.requireNotOff(option);
    return outcome();
  }

  private Outcome outcome() {
    if (outcome == null) {
      throw new EntenteException("there has been no check since the assertions last changed");
    }
    return outcome;
  }

  private String info(String key) {
    String value =
        switch (key) {
          case "name" -> Printer.string("Entente");
          case "version" -> Printer.string(ScriptRunner.version());
          case "authors" -> Printer.string("The Entente project");
          case "error-behavior" -> "continued-execution";
          case "assertion-stack-levels" -> String.valueOf(solver.scopes());
          case "reason-unknown" -> outcome().reasonUnknown();
          default -> null;
        };
    if (value != null) {
      return "(:" + key + " " + value + ")";
    }
    return key.equals("all-statistics") ? statistics() : UNSUPPORTED;
  }

  String statistics() {
    StringJoiner list = new StringJoiner(" ", "(", ")");
    for (Map.Entry<String, Long> counter : solver.statistics().entrySet()) {
      list.add(":" + counter.getKey() + " " + counter.getValue());
    }
    return list.toString();
  }
}
