package dev.entente.lab;

import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Term;
import dev.entente.lab.text.UserFiles;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.ReadException;
import dev.entente.smtlib.ScriptReader;
import dev.entente.smtlib.reading.ScriptContents;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads an SMT-LIB script as a sequence of problems: for each {@code check-sat}, the assertions in
 * scope and the assumptions. Options and queries are ignored, since an experiment sets its own
 * options. Objectives and soft constraints are refused.
 */
public final class ScriptProblems {
  private final String name;
  private final ScriptReader reader;
  private final ScriptContents contents = new ScriptContents();

  /** Prepares to read a script with the signatures of the lab's plugins. */
  public ScriptProblems(String name, byte[] text, Lab lab) {
    this.name = name;
    reader =
        new ScriptReader(
            new ByteArrayInputStream(text),
            lab.factory().signatures(),
            lab.factory().scriptExtensions(),
            lab.options());
  }

  /** Prepares to read the script in a file. */
  public static ScriptProblems open(Path file, Lab lab) {
    return new ScriptProblems(file.toString(), UserFiles.load(file), lab);
  }

  /** The problem of a check, counted from 1. Call this once. */
  public Problem check(int number) {
    for (int i = 1; i <= number; i++) {
      Optional<Problem> problem = next();
      if (problem.isEmpty()) {
        break;
      }
      if (i == number) {
        return problem.get();
      }
    }
    throw new EntenteException(
        name + " has no check-sat" + (number == 1 ? "" : " number " + number));
  }

  /**
   * The problem of the next check, if there is one.
   *
   * @throws EntenteException if a command before it cannot be read
   */
  public Optional<Problem> next() {
    for (Command command = read(); follow(command); command = read()) {
      if (command instanceof Command.CheckSat check) {
        List<Term> formulas = new ArrayList<>();
        contents.entries().forEach(entry -> formulas.add(entry.assertion().formula()));
        check.assumptions().forEach(assumption -> formulas.add(assumption.term()));
        return Optional.of(new Problem(name, formulas));
      }
    }
    return Optional.empty();
  }

  /** The term that a text spells, with the names in scope at the last check that was read. */
  public Term term(String text) {
    try {
      return reader.term(text);
    } catch (ReadException fault) {
      throw new EntenteException("cannot read '" + text + "': " + fault.reason(), fault);
    }
  }

  private Command read() {
    try {
      return reader.next().orElse(Command.Simple.EXIT);
    } catch (ReadException fault) {
      throw refusal(fault.line(), fault.column(), fault.reason(), fault);
    }
  }

  /** Applies a command to the assertions, and tells whether the script goes on. */
  private boolean follow(Command command) {
    try {
      return contents.apply(command);
    } catch (UnsupportedFeatureException fault) {
      throw refusal(reader.line(), reader.column(), String.valueOf(fault.getMessage()), fault);
    }
  }

  private EntenteException refusal(int line, int column, String reason, Exception cause) {
    return new EntenteException(
        name + ", line " + line + " column " + column + ": " + reason, cause);
  }
}
