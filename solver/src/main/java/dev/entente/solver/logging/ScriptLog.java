package dev.entente.solver.logging;

import dev.entente.api.Answer;
import dev.entente.api.internal.ModelAccess;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.term.AbstractValue;
import dev.entente.api.term.Model;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.smtlib.writing.ScriptWriter;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.pipeline.Assertion;
import dev.entente.solver.pipeline.AssertionStack;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes what a solver is told and asked as an SMT-LIB script, which Entente, Z3 and cvc5 replay. A
 * change is written before the solver's stack has it. Any thread may evaluate a term in a model,
 * which is why the methods are synchronised.
 *
 * <p>SMT-LIB has one space of names for assertions and functions, and a function may come after the
 * assertion that took its name. The log then writes {@code reset} and the whole stack again, and
 * from there on gives each assertion's name a suffix.
 */
public final class ScriptLog {
  private static final int FORMAT_VERSION = 2;
  private static final String SUFFIX = "!named";

  private final Appendable out;
  private final Options options;
  private final List<Signature> signatures;
  private final AssertionStack stack;
  private ScriptWriter writer;
  private String suffix = "";

  /** The limits that the script has set, and those of the next check. */
  private Options writtenLimits;

  private Options nextLimits;

  /** Grows whenever a replaying solver would lose its last result. */
  private long revision;

  /** The revision at the last answer; a check before the log began has none. */
  private long revisionOfAnswer = -1;

  private long revisionOfModel = -1;

  /** Once a write has failed the script has a gap, so every later write fails too. */
  private @Nullable IOException failure;

  /** Writes the preamble, and all that is on the stack. */
  public ScriptLog(
      Appendable out, Options options, List<Signature> signatures, AssertionStack stack) {
    this.out = out;
    this.options = options;
    this.signatures = signatures;
    this.stack = stack;
    writtenLimits = options;
    nextLimits = options;
    write("; Entente solver log, format version " + FORMAT_VERSION);
    writer = start(List.of());
  }

  /** Declarations are global, as Java has no scopes for them. */
  private ScriptWriter start(List<Term> coming) {
    write("(set-option :global-declarations true)");
    write("(set-option :produce-models true)");
    write("(set-option :produce-unsat-cores true)");
    write("(set-option :produce-unsat-assumptions true)");
    ScriptWriter.writeOptions(options, this::write);
    writtenLimits = options;
    write("(set-logic ALL)");
    ScriptWriter started = ScriptWriter.portable(signatures, this::write);
    stack.formulas().forEach(started::declare);
    coming.forEach(started::declare);
    stack.assertions().forEach(assertion -> add(assertion, started));
    started.setScopes(stack.scopes());
    return started;
  }

  /** Starts again, if one of these terms has a function whose name an assertion has taken. */
  private void makeRoomFor(List<Term> terms) {
    if (terms.stream().anyMatch(writer::needsNameOfAssertion)) {
      suffix = SUFFIX;
      write("; A function needs the name of an assertion, so the assertions are named anew.");
      write("(reset)");
      writer = start(terms);
    }
  }

  /** Opens or closes scopes until so many are open. */
  public synchronized void scopes(int open) {
    writer.setScopes(open);
    revision++;
  }

  public synchronized void add(Assertion assertion) {
    makeRoomFor(List.of(assertion.formula()));
    add(assertion, writer);
    revision++;
  }

  private void add(Assertion assertion, ScriptWriter to) {
    to.setScopes(assertion.scope());
    to.add(assertion.formula(), assertion.name() == null ? null : assertion.name() + suffix);
  }

  /** Has the next check, and only that, run within the limits that some options set. */
  public synchronized void limitNextCheck(Options limits) {
    nextLimits = limits;
  }

  public synchronized void check(List<Term> assumptions) {
    makeRoomFor(assumptions);
    for (Option<Long> limit : List.of(SolverOptions.TIMEOUT_MS, SolverOptions.WORK_LIMIT)) {
      long wanted = nextLimits.get(limit);
      if (wanted != writtenLimits.get(limit)) {
        ScriptWriter.writeOptions(Options.DEFAULTS.with(limit, wanted), this::write);
      }
    }
    writtenLimits = nextLimits;
    nextLimits = options;
    write(assumptions.isEmpty() ? "(check-sat)" : "(check-sat-assuming " + list(assumptions) + ")");
    revision++;
  }

  private String list(List<Term> terms) {
    StringJoiner list = new StringJoiner(" ", "(", ")");
    terms.forEach(term -> list.add(writer.text(term)));
    return list.toString();
  }

  public synchronized void answer(Answer answer) {
    write("; " + answer);
    revisionOfAnswer = revision;
  }

  /** Records the request for the last check's model, and gives a copy that records its values. */
  public synchronized Model model(Model model) {
    long current = revision;
    if (revisionOfModel != current) {
      revisionOfModel = current;
      query(() -> "(get-model)");
    }
    return ModelAccess.observe(model, (terms, values) -> evaluated(current, terms, values));
  }

  /** A script can ask only about the latest model, and cannot mention an abstract value. */
  private synchronized void evaluated(long modelRevision, List<Term> terms, List<Term> values) {
    if (modelRevision == revision
        && !terms.isEmpty()
        && terms.stream()
            .flatMap(term -> term.subterms().stream())
            .noneMatch(subterm -> subterm.symbol() instanceof AbstractValue)) {
      query(() -> "(get-value " + list(terms) + ")\n" + comment(values));
    }
  }

  /** Records a query that has no argument, with its result. */
  public synchronized void query(String command, List<?> result) {
    query(() -> "(" + command + ")\n" + comment(result));
  }

  /** Results can be read after the output is closed. The next change reports the failure. */
  private void query(Supplier<String> lines) {
    try {
      if (failure == null && revision == revisionOfAnswer) {
        write(lines.get());
      }
    } catch (UncheckedIOException unwritable) {
      failure = unwritable.getCause();
    }
  }

  private static String comment(List<?> result) {
    StringJoiner list = new StringJoiner(" ", "; (", ")");
    result.forEach(member -> list.add(member.toString().replaceAll("\\R|\\p{Cntrl}", " ")));
    return list.toString();
  }

  /** Stops the models that were given out from writing. */
  public synchronized void end() {
    revision++;
  }

  /** Flushes each line, since the log matters most when the process does not end well. */
  private void write(String line) {
    try {
      if (failure != null) {
        throw failure;
      }
      out.append(line).append('\n');
      if (out instanceof Flushable buffered) {
        buffered.flush();
      }
    } catch (IOException cause) {
      failure = cause;
      throw new UncheckedIOException(
          "the solver's log cannot be written; stopLogging detaches it", cause);
    }
  }
}
