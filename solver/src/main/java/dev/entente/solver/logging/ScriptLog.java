package dev.entente.solver.logging;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadLimits;
import dev.entente.smtlib.writing.ScriptWriter;
import dev.entente.solver.pipeline.Assertion;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes what a solver is told as an SMT-LIB script that replays it. */
public final class ScriptLog {
  private static final int FORMAT_VERSION = 1;

  private final Appendable out;
  private final ScriptWriter writer;

  /** Once a write has failed the script has a gap, so every later write fails too. */
  private @Nullable IOException failure;

  /** Writes the preamble. Declarations are global, as Java has no scopes for them. */
  public ScriptLog(Appendable out, Options options, List<Signature> signatures) {
    this.out = out;
    this.writer = ScriptWriter.openEnded(signatures, this::write);
    write("; Entente solver log, format version " + FORMAT_VERSION);
    write("(set-option :global-declarations true)");
    write("(set-option :produce-models true)");
    write("(set-option :produce-unsat-cores true)");
    write("(set-option :produce-unsat-assumptions true)");
    options
        .settings()
        .forEach(
            (key, value) -> {
              String text = value.matches("true|false|0|[1-9]\\d*") ? value : Printer.string(value);
              if (ReadLimits.ALL.stream().noneMatch(limit -> limit.key().equals(key))) {
                write("(set-option :" + key + " " + text + ")");
              }
            });
    write("(set-logic ALL)");
  }

  /** Opens or closes scopes until so many are open. */
  public void scopes(int open) {
    writer.setScopes(open);
  }

  public void add(Assertion assertion) {
    scopes(assertion.scope());
    writer.add(assertion.formula(), assertion.name());
  }

  public void check(List<Term> assumptions) {
    StringJoiner command =
        new StringJoiner(" ", "(check-sat-assuming (", "))").setEmptyValue("(check-sat)");
    assumptions.forEach(assumption -> command.add(writer.text(assumption)));
    write(command.toString());
  }

  public void answer(Answer answer) {
    write("; " + answer);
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
