package dev.entente.solver.logging;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadLimits;
import dev.entente.solver.pipeline.Assertion;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.StringJoiner;

/** Writes what a solver is told as an SMT-LIB script that replays it. */
public final class ScriptLog {
  private static final int FORMAT_VERSION = 1;

  private final Appendable out;
  private final ScriptNames names;
  private int scopes;

  /** Writes the preamble. Declarations are global, as Java has no scopes for them. */
  public ScriptLog(Appendable out, Options options, List<Theory> theories) {
    this.out = out;
    this.names = new ScriptNames(theories, this::write);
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
    if (open != scopes) {
      write((open > scopes ? "(push " : "(pop ") + Math.abs(open - scopes) + ")");
      scopes = open;
    }
  }

  public void add(Assertion assertion) {
    scopes(assertion.scope());
    String formula = Printer.term(names.valueOf(assertion.formula()));
    String name = assertion.name();
    write(
        name == null
            ? "(assert " + formula + ")"
            : "(assert (! " + formula + " :named " + Printer.symbol(names.label(name)) + "))");
  }

  public void check(List<Term> assumptions) {
    StringJoiner command =
        new StringJoiner(" ", "(check-sat-assuming (", "))").setEmptyValue("(check-sat)");
    assumptions.forEach(assumption -> command.add(Printer.term(names.valueOf(assumption))));
    write(command.toString());
  }

  public void answer(Answer answer) {
    write("; " + answer);
  }

  /** Flushes each line, since the log matters most when the process does not end well. */
  private void write(String line) {
    try {
      out.append(line).append('\n');
      if (out instanceof Flushable buffered) {
        buffered.flush();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("the solver's log cannot be written", failure);
    }
  }
}
