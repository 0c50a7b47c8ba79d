package dev.entente.solver.script;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.script.Script;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.proof.Proof;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.reading.CommandReader;
import dev.entente.smtlib.writing.ModelWriter;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.UnknownOption;
import dev.entente.solver.series.SearchSeries;
import dev.entente.solver.series.SeriesHost;
import dev.entente.solver.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the commands of one script, and gives their responses. Plugins that add commands of
 * their own see the session as a {@link Script}.
 */
final class Session implements Script, SeriesHost {
  /** Stands for the response {@code success}, which is printed only on request. */
  static final String SUCCESS = "success";

  private static final String UNSUPPORTED = "unsupported";

  private final CommandReader reader;
  private final Options initialOptions;
  private final ScriptSolver solver;
  private final Settings settings;
  private final boolean ignoresUnknownOptions;
  private final @Nullable RunDeadline deadline;

  /** The last check, until the assertions change. */
  private @Nullable Outcome outcome;

  Session(
      CommandReader reader,
      ScriptSolver solver,
      Settings settings,
      boolean ignoresUnknownOptions,
      @Nullable RunDeadline deadline) {
    this.reader = reader;
    this.initialOptions = solver.options();
    this.solver = solver;
    this.settings = settings;
    this.deadline = deadline;
    this.ignoresUnknownOptions = ignoresUnknownOptions;
  }

  /**
   * Starts the interpreters, and sets the options that every script of the runner starts with.
   *
   * @throws OptionException if one of those is unknown or has a bad value
   */
  void start(Map<String, String> presets) {
    followProofOption();
    for (ScriptInterpreter interpreter : reader.interpreters()) {
      interpreter.start(this);
    }
    for (Map.Entry<String, String> preset : presets.entrySet()) {
      if (!setAnyOption(preset.getKey(), preset.getValue())) {
        throw UnknownOption.error(preset.getKey(), solver.knownOptions());
      }
    }
  }

  /**
   * The response to a command other than {@code get-proof}.
   *
   * @throws EntenteException if the response is an error
   */
  String execute(Command command) {
    if (command instanceof Command.Simple simple) {
      return executeSimple(simple);
    } else if (command instanceof Command.Assert assertion) {
      add(assertion);
    } else if (command instanceof Command.CheckSat check) {
      Answer answer = checkSat(check.assumptions());
      return answer == Answer.SAT && settings.isOn(Switch.DUMP_MODELS)
          ? answer + "\n" + writer().model(outcome().model(), reader.declaredSymbols())
          : answer.toString();
    } else if (command instanceof Command.FromExtension extended) {
      return extended.action().execute(this).orElse(SUCCESS);
    } else if (command instanceof Command.Push push) {
      outcome = null;
      solver.push(push.count());
    } else if (command instanceof Command.Pop pop) {
      outcome = null;
      solver.pop(pop.count());
    } else if (command instanceof Command.SetLogic logic) {
      return logic.isKnown() ? SUCCESS : UNSUPPORTED;
    } else if (command instanceof Command.SetOption option) {
      return setAnyOption(option.key(), option.value()) ? SUCCESS : UNSUPPORTED;
    } else {
      return answerQuery(command);
    }
    return SUCCESS;
  }

  private String answerQuery(Command command) {
    if (command instanceof Command.GetValue query) {
      return outcomeFor(Switch.PRODUCE_MODELS).values(query.terms(), writer());
    } else if (command instanceof Command.GetOption query) {
      return option(query.key());
    } else if (command instanceof Command.GetInfo query) {
      return info(query.key());
    } else if (command instanceof Command.Echo echo) {
      return Printer.string(echo.text());
    } else if (command instanceof Command.GetInterpolants query) {
      return interpolantsInTime(query);
    }
    throw new IllegalStateException("Session has no case for the command " + command);
  }

  private String interpolantsInTime(Command.GetInterpolants query) {
    return deadline == null
        ? outcome().interpolants(query)
        : inTime(deadline, () -> outcome().interpolants(query));
  }

  /** The response to {@code get-proof}, whose text may be too long to hold in memory. */
  Proof proof() {
    return deadline == null ? outcome().proof() : inTime(deadline, () -> outcome().proof());
  }

  private <T> T inTime(RunDeadline deadline, Supplier<T> task) {
    deadline.watch(solver.workers());
    try {
      return task.get();
    } finally {
      deadline.watch(null);
    }
  }

  private String executeSimple(Command.Simple command) {
    return switch (command) {
      case DECLARE, SET_INFO, EXIT -> SUCCESS;
      case GET_MODEL -> writer().model(model(), reader.declaredSymbols());
      case GET_ASSIGNMENT ->
          outcomeFor(Switch.PRODUCE_ASSIGNMENTS).assignment(reader.namedTerms(), writer());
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
      case GET_PROOF -> throw new IllegalStateException("a proof is not returned as text");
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
        followProofOption();
        yield SUCCESS;
      }
    };
  }

  private Answer checkSat(List<Command.Written> assumptions) {
    outcome = null;
    for (ScriptInterpreter interpreter : reader.interpreters()) {
      Optional<Answer> answer = interpreter.check(Outcome.termsOf(assumptions), this);
      if (answer.isPresent()) {
        return answer.get() == Answer.SAT && !solver.isComplete() ? Answer.UNKNOWN : answer.get();
      }
    }
    return decide(assumptions);
  }

  @Override
  public Answer check(List<Term> assumptions) {
    List<Command.Written> written = new ArrayList<>();
    for (Term assumption : assumptions) {
      written.add(new Command.Written(assumption, ""));
    }
    return decide(written);
  }

  @Override
  public Answer check(List<Term> assumptions, SearchSeries series) {
    Workers workers = solver.workers();
    workers.answerBy(series);
    try {
      Answer answer = check(assumptions);
      outcome = answer == Answer.UNKNOWN ? outcome().withModel(series.model()) : outcome;
      return answer;
    } finally {
      workers.answerBy(null);
    }
  }

  @Override
  public boolean hasAllAssertions() {
    return solver.isComplete();
  }

  @Override
  public void requireDecidable(Term formula) {
    solver.workers().requireDecidable(formula);
  }

  private Answer decide(List<Command.Written> assumptions) {
    outcome = null;
    try {
      outcome = reader.isInAbandonedScope() ? Outcome.MEMOUT : checkInTime(assumptions);
    } catch (OutOfMemoryError exhausted) {
      solver.dropWorkers();
      outcome = Outcome.MEMOUT;
    }
    return outcome.answer();
  }

  private Outcome checkInTime(List<Command.Written> assumptions) {
    if (deadline == null) {
      return new Outcome(solver, assumptions, reader);
    }
    if (deadline.hasPassed()) {
      return Outcome.TIMEOUT;
    }
    deadline.watch(solver.workers());
    try {
      Outcome found = new Outcome(solver, assumptions, reader);
      return found.answer() == Answer.UNKNOWN && deadline.hasPassed() ? Outcome.TIMEOUT : found;
    } finally {
      deadline.watch(null);
    }
  }

  private ModelWriter writer() {
    return new ModelWriter(reader.interpreters());
  }

  @Override
  public Model model() {
    return outcomeFor(Switch.PRODUCE_MODELS).model();
  }

  @Override
  public void onPop(Runnable undo) {
    solver.onPop(undo);
  }

  @Override
  public Options options() {
    return solver.options();
  }

  @Override
  public boolean setOption(String key, String value) {
    boolean supported = settings.set(key, value);
    followProofOption();
    return supported;
  }

  private void followProofOption() {
    reader.setKeepsWrittenTerms(solver.options().get(SolverOptions.PRODUCE_PROOFS));
  }

  private boolean setAnyOption(String key, String value) {
    for (ScriptInterpreter interpreter : reader.interpreters()) {
      if (interpreter.setOption(key, value, this)) {
        return true;
      }
    }
    return setOption(key, value) || ignoresUnknownOptions;
  }

  private String option(String key) {
    for (ScriptInterpreter interpreter : reader.interpreters()) {
      Optional<String> value = interpreter.getOption(key, this);
      if (value.isPresent()) {
        return value.get();
      }
    }
    return Objects.requireNonNullElse(settings.get(key), UNSUPPORTED);
  }

  /** Gives up the innermost scope, for want of memory. Its checks will answer unknown. */
  void abandonScope() {
    outcome = null;
    reader.releaseOpenTerms();
    solver.abandonScope();
    reader.abandonScope();
  }

  private void add(Command.Assert assertion) {
    try {
      solver.add(assertion, reader.asWritten(assertion.formula()));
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
    for (ScriptInterpreter interpreter : reader.interpreters()) {
      Optional<String> value = interpreter.getInfo(key, this);
      if (value.isPresent()) {
        return "(:" + key + " " + value.get() + ")";
      }
    }
    Optional<String> value = getInfo(key);
    if (value.isPresent()) {
      return "(:" + key + " " + value.get() + ")";
    }
    return key.equals("all-statistics") ? statisticsAsText() : UNSUPPORTED;
  }

  @Override
  public Optional<String> getInfo(String key) {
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
    return Optional.ofNullable(value);
  }

  @Override
  public SortedMap<String, Long> statistics() {
    return solver.statistics();
  }

  String statisticsAsText() {
    StringJoiner list = new StringJoiner(" ", "(", ")");
    for (Map.Entry<String, Long> counter : solver.statistics().entrySet()) {
      list.add(":" + counter.getKey() + " " + counter.getValue());
    }
    return list.toString();
  }
}
