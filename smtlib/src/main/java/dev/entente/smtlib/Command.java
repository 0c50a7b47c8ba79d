package dev.entente.smtlib;

import dev.entente.api.script.ScriptCommand;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Optional;

/**
 * A parsed command of a script, with its names resolved and its terms sort-checked. The {@link
 * ScriptReader} has already applied its effect on names, such as declaring a function or closing a
 * scope.
 *
 * <p>A later release may add kinds of command, and constants of {@link Simple}, for commands that
 * are an error today. So give each switch over them a default.
 */
public interface Command {
  /** The commands for which a solver needs to know only the kind. */
  enum Simple implements Command {
    /** Any declaration or definition of a sort or function. */
    DECLARE,
    /** {@code set-info}. */
    SET_INFO,
    /** {@code get-assertions}. */
    GET_ASSERTIONS,
    /** {@code get-assignment}. */
    GET_ASSIGNMENT,
    /** {@code get-model}. */
    GET_MODEL,
    /** {@code get-proof}. */
    GET_PROOF,
    /** {@code get-unsat-assumptions}. */
    GET_UNSAT_ASSUMPTIONS,
    /** {@code get-unsat-core}. */
    GET_UNSAT_CORE,
    /** {@code reset}. */
    RESET,
    /** {@code reset-assertions}. */
    RESET_ASSERTIONS,
    /** {@code exit}. */
    EXIT
  }

  /**
   * A term, and the words that the script used for it.
   *
   * @param term the term, with definitions and {@code let} expanded
   * @param text its tokens, with single spaces between them
   */
  record Written(Term term, String text) {}

  /**
   * {@code assert}.
   *
   * @param formula what is asserted
   * @param name the {@code :named} label of the whole formula, if it has one
   * @param text the formula as written if {@code :produce-assertions} is on, and otherwise empty
   */
  record Assert(Term formula, Optional<String> name, String text) implements Command {}

  /**
   * {@code check-sat} or {@code check-sat-assuming}.
   *
   * @param assumptions formulas that hold for this check alone
   */
  record CheckSat(List<Written> assumptions) implements Command {}

  /**
   * {@code push}.
   *
   * @param count how many scopes to open
   */
  record Push(int count) implements Command {}

  /**
   * {@code pop}.
   *
   * @param count how many scopes to close, which is no more than are open
   */
  record Pop(int count) implements Command {}

  /**
   * {@code get-value}.
   *
   * @param terms the terms to evaluate
   */
  record GetValue(List<Written> terms) implements Command {}

  /**
   * {@code get-interpolants}.
   *
   * @param parts the names of each part's assertions; the parts form a tree, and are in post-order
   * @param subtreeStarts for each part, the index of the first part of its subtree
   */
  record GetInterpolants(List<List<String>> parts, List<Integer> subtreeStarts)
      implements Command {}

  /**
   * {@code set-logic}.
   *
   * @param name the name of the logic
   * @param isKnown false for a name that the standard could not have formed; it is read as ALL
   */
  record SetLogic(String name, boolean isKnown) implements Command {}

  /**
   * {@code set-option}.
   *
   * @param key the keyword without its colon
   * @param value the content of a string or symbol, and any other value as written
   */
  record SetOption(String key, String value) implements Command {}

  /**
   * {@code get-option}.
   *
   * @param key the keyword without its colon
   */
  record GetOption(String key) implements Command {}

  /**
   * {@code get-info}.
   *
   * @param key the keyword without its colon
   */
  record GetInfo(String key) implements Command {}

  /**
   * {@code echo}.
   *
   * @param text the content of the string
   */
  record Echo(String text) implements Command {}

  /**
   * A command of a script extension that does more than declare names.
   *
   * @param name the name of the command
   * @param action what the extension has read
   */
  record FromExtension(String name, ScriptCommand action) implements Command {}
}
