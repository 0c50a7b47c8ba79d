package dev.entente.solver.script;

import dev.entente.api.EntenteException;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.script.ScriptExtension;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadLimits;
import dev.entente.smtlib.reading.CommandReader;
import dev.entente.smtlib.reading.ReadFailure;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.limits.HeapWatch;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs SMT-LIB 2.7 scripts, as the {@code entente} command does.
 *
 * <pre>{@code
 * new ScriptRunner(SolverFactory.discover(), Options.DEFAULTS).run(System.in, System.out, System.err);
 * }</pre>
 *
 * <p>Each command is answered, and the answer flushed, before the next is read. A command that
 * fails gets an error and changes nothing, except that an assertion which is refused for a missing
 * feature or a {@link ReadLimits limit} turns {@code sat} into {@code unknown} until it is popped.
 * If memory runs out before a check, all checks of that scope answer {@code unknown}. A runner is
 * not thread-safe.
 */
public final class ScriptRunner {
  private static final Logger LOG = LoggerFactory.getLogger(ScriptRunner.class);

  /** An error quotes the script, whose tokens may be megabytes long. */
  private static final int LONGEST_REASON = 4000;

  private final SolverFactory factory;
  private final Options options;
  private final List<ScriptExtension> extensions;
  private final Map<String, String> presets = new LinkedHashMap<>();
  private long totalTimeMs;
  private boolean ignoresUnknownOptions;
  private boolean allowsOutputFiles;

  /** What came of a script. Immutable. */
  public static final class Summary {
    private final long commands;
    private final long errors;
    private final SortedMap<String, Long> statistics;

    private Summary(long commands, long errors, SortedMap<String, Long> statistics) {
      this.commands = commands;
      this.errors = errors;
      this.statistics = Collections.unmodifiableSortedMap(statistics);
    }

    /** How many commands it had, whether or not they could be read. */
    public long commands() {
      return commands;
    }

    /** How many of them got an error. */
    public long errors() {
      return errors;
    }

    /** Every counter by name, summed over all checks. */
    public SortedMap<String, Long> statistics() {
      return statistics;
    }
  }

  /** A runner whose scripts start with the given options. */
  public ScriptRunner(SolverFactory factory, Options options) {
    this.factory = factory;
    this.options = options;
    extensions = new ArrayList<>(factory.scriptExtensions());
  }

  /** The version of Entente, as {@code (get-info :version)} gives it. */
  public static String version() {
    return Objects.requireNonNullElse(
        ScriptRunner.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /**
   * Lets {@code set-option} succeed with an unknown option, rather than say {@code unsupported}.
   */
  public ScriptRunner ignoreUnknownOptions() {
    ignoresUnknownOptions = true;
    return this;
  }

  /** Lets scripts use an extension, such as a dialect. It is asked before all earlier ones. */
  public ScriptRunner extendWith(ScriptExtension extension) {
    extensions.add(0, extension);
    return this;
  }

  /**
   * Has each script start, and start again after {@code reset}, as if it had set this option. The
   * options that change how a script is read, such as {@code :global-declarations}, cannot be set
   * this way.
   *
   * @param key the keyword without its colon
   */
  public ScriptRunner presetOption(String key, String value) {
    presets.put(key, value);
    return this;
  }

  /**
   * Limits the time of each whole script. Once it has passed, the running check and all later ones
   * answer {@code unknown}. As in {@link dev.entente.solver.Limit#ofTime}, a time below one
   * millisecond counts as one.
   */
  public ScriptRunner limitTotalTime(Duration time) {
    totalTimeMs = Math.max(1, TimeUnit.MILLISECONDS.convert(time));
    return this;
  }

  /** Lets scripts append to any file that they name as an output channel. */
  public ScriptRunner allowOutputFiles() {
    allowsOutputFiles = true;
    return this;
  }

  /**
   * Runs a script until {@code exit}, its end, or a failure to write. No stream is closed.
   *
   * @param stdout where responses go, unless the script says otherwise
   * @param stderr where diagnostics go, if the script asks for any
   * @throws OptionException if the runner's options are not valid
   */
  public Summary run(InputStream script, OutputStream stdout, OutputStream stderr) {
    Channels channels = new Channels(stdout, stderr);
    if (allowsOutputFiles) {
      channels.allowFiles();
    }
    return new Run(new CommandReader(script, factory.signatures(), extensions, options), channels)
        .toEnd();
  }

  /** The loop that reads, executes and responds, and turns every failure into a response. */
  private final class Run {
    private final CommandReader reader;
    private final Channels channels;
    private final ScriptSolver solver = new ScriptSolver(factory, extensions, options);
    private final Settings settings;
    private final Session session;
    private final @Nullable RunDeadline deadline = totalTimeMs > 0 ? new RunDeadline() : null;
    private long commands;
    private long errors;

    Run(CommandReader reader, Channels channels) {
      this.reader = reader;
      this.channels = channels;
      this.settings = new Settings(solver.knownOptions(), solver, channels);
      this.session = new Session(reader, solver, settings, ignoresUnknownOptions, deadline);
    }

    Summary toEnd() {
      try {
        if (deadline != null) {
          deadline.start(totalTimeMs);
        }
        session.start(presets);
        while (stepWithinMemory()) {
          commands++;
        }
      } catch (IOException closed) {
        commands++; // The one whose response could not be written.
        LOG.debug("the output has closed: {}", closed.getMessage());
      } finally {
        if (deadline != null) {
          deadline.stop();
        }
      }
      return new Summary(commands, errors, solver.statistics());
    }

    private boolean stepWithinMemory() throws IOException {
      try {
        reader.endCommand();
        HeapWatch.poll();
        return step();
      } catch (OutOfMemoryError exhausted) {
        return abandonScope();
      }
    }

    /** Tells whether the script can go on. It cannot if even skipping it takes too much memory. */
    private boolean abandonScope() throws IOException {
      boolean goesOn = !reader.isInAbandonedScope();
      try {
        session.abandonScope();
      } catch (ReadFailure | OutOfMemoryError failure) {
        goesOn = false;
      }
      // Even a string literal takes memory when it is first used, so none comes before this.
      String outlook = goesOn ? ": the checks of this scope will answer unknown" : "";
      fail(reader.line(), reader.column(), "out of memory" + outlook);
      return goesOn;
    }

    private boolean step() throws IOException {
      Optional<Command> next;
      try {
        next = reader.next();
      } catch (ReadFailure unreadable) {
        if (settings.isOn(Switch.DEFER_REFUSALS) && reader.isRefusedDeclaration(unreadable)) {
          execute(Command.Simple.DECLARE);
          return true;
        }
        if (unreadable.losesGlobalConstraint()) {
          solver.setGlobalLoss(true);
        }
        if (unreadable.losesConstraint()) {
          session.loseAssertion();
        }
        fail(unreadable.line(), unreadable.column(), unreadable.reason());
        return true;
      } catch (OutOfMemoryError exhausted) {
        throw exhausted;
      } catch (Throwable failure) {
        // The reader has lost its place, so nothing after this could be trusted.
        fail(reader.line(), reader.column(), describe(failure));
        commands++;
        return false;
      }
      if (next.isEmpty()) {
        return false;
      }
      execute(next.get());
      if (next.get() == Command.Simple.EXIT) {
        commands++;
        return false;
      }
      return true;
    }

    private void execute(Command command) throws IOException {
      // A reset turns the option off, but its client still waits for the answer.
      boolean acknowledgesReset =
          command == Command.Simple.RESET && settings.isOn(Switch.PRINT_SUCCESS);
      String response;
      try {
        if (command == Command.Simple.GET_PROOF) {
          channels.respond(session.proof());
          return;
        }
        response = session.execute(command);
        if (command == Command.Simple.RESET) {
          session.start(presets);
        }
      } catch (Throwable failure) {
        if (failure instanceof IOException output && command == Command.Simple.GET_PROOF) {
          throw output;
        }
        if (failure instanceof OutOfMemoryError exhausted && changesAssertions(command)) {
          throw exhausted;
        }
        String reason = describe(failure);
        reader.retract(reason, command instanceof Command.Assert);
        fail(reader.line(), reader.column(), reason);
        return;
      }
      if (command instanceof Command.CheckSat && settings.isVerbose()) {
        channels.diagnose(session.statisticsAsText());
      }
      if (!response.equals(Session.SUCCESS)
          || acknowledgesReset
          || settings.isOn(Switch.PRINT_SUCCESS)) {
        channels.respond(response);
      }
    }

    private boolean changesAssertions(Command command) {
      return command instanceof Command.Assert
          || (command instanceof Command.FromExtension && reader.isScopedCommand())
          || command instanceof Command.Push
          || command instanceof Command.Pop
          || command == Command.Simple.RESET
          || command == Command.Simple.RESET_ASSERTIONS;
    }

    private String describe(Throwable failure) {
      if (!(failure instanceof EntenteException) || failure.getCause() != null) {
        LOG.debug("a command failed", failure);
      }
      if (failure instanceof EntenteException) {
        return String.valueOf(failure.getMessage());
      }
      return failure instanceof OutOfMemoryError ? "out of memory" : "internal error: " + failure;
    }

    private void fail(int line, int column, String reason) throws IOException {
      errors++;
      String message = "line " + line + " column " + column + ": " + oneLine(reason);
      channels.respond("(error " + Printer.string(message) + ")");
    }
  }

  /**
   * Clients read an error as one line, and people on a terminal, which obeys control characters.
   */
  private static String oneLine(String reason) {
    int half = LONGEST_REASON / 2;
    StringBuilder line = new StringBuilder(reason);
    if (line.length() > LONGEST_REASON) {
      line.replace(half, line.length() - half, "...");
    }
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }
}
