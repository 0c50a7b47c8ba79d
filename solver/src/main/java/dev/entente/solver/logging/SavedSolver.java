package dev.entente.solver.logging;

import dev.entente.api.EntenteException;
import dev.entente.api.option.Options;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.ScriptReader;
import dev.entente.smtlib.reading.ScriptContents;
import dev.entente.smtlib.writing.ScriptWriter;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.pipeline.Assertion;
import dev.entente.solver.pipeline.AssertionStack;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A solver's options, scopes and assertions as an SMT-LIB script, and the way back. */
public final class SavedSolver {
  private static final int FORMAT_VERSION = 1;
  private static final String HEADING = "; Entente saved solver, format version ";
  private static final Pattern VERSION = Pattern.compile("\\uFEFF?" + HEADING + "(\\d{1,9})");

  private SavedSolver() {}

  /** The script. All declarations come before the first scope, so that none is ever popped. */
  public static String write(Options options, AssertionStack stack) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(HEADING + FORMAT_VERSION);
    ScriptWriter.writeOptions(options, lines::add);
    lines.add("(set-logic ALL)");
    ScriptWriter writer = ScriptWriter.declaring(stack.formulas(), lines::add);
    for (Assertion assertion : stack.assertions()) {
      writer.setScopes(assertion.scope());
      writer.add(assertion.formula(), assertion.name());
    }
    writer.setScopes(stack.scopes());
    return lines.toString();
  }

  /** A solver with what a script leaves asserted. The given options prevail over the script's. */
  public static Solver read(String script, Options given, SolverFactory factory) {
    Matcher version = VERSION.matcher(script);
    if (version.lookingAt() && Integer.parseInt(version.group(1)) > FORMAT_VERSION) {
      throw new EntenteException(
          "this solver was saved in format version "
              + version.group(1)
              + ", by a later release of Entente");
    }
    ScriptReader reader =
        new ScriptReader(
            new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)),
            factory.signatures(),
            factory.scriptExtensions(),
            given);
    ScriptContents contents = new ScriptContents();
    Optional<Command> next = reader.next();
    while (next.isPresent() && contents.apply(next.get())) {
      next = reader.next();
    }
    Solver solver = factory.newSolver(merged(given, contents.options(), factory));
    for (ScriptContents.Entry entry : contents.entries()) {
      solver.push(entry.scope() - solver.scopes());
      Command.Assert assertion = entry.assertion();
      if (assertion.name().isPresent()) {
        solver.add(assertion.name().get(), assertion.formula());
      } else {
        solver.add(assertion.formula());
      }
    }
    return solver.push(contents.scopes() - solver.scopes());
  }

  /** Options that only scripts have, such as {@code :produce-models}, mean nothing to a solver. */
  private static Options merged(Options given, Map<String, String> set, SolverFactory factory) {
    Options merged = given;
    for (Map.Entry<String, String> setting : set.entrySet()) {
      String key = setting.getKey();
      if (!given.settings().containsKey(key)
          && factory.options().stream().anyMatch(option -> option.key().equals(key))) {
        merged = merged.with(key, setting.getValue());
      }
    }
    return merged;
  }
}
