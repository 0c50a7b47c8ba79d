package dev.entente.api.script;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A running script, as a {@link ScriptInterpreter} sees it. Only Entente implements this interface.
 */
public interface Script {
  /** The solver's options, as the script has set them so far. */
  Options options();

  /**
   * Does what {@code set-option} does if no interpreter takes the option.
   *
   * @return whether there is such an option
   */
  boolean setOption(String key, String value);

  /**
   * The value that {@code get-info} pairs with a keyword if no interpreter gives one.
   *
   * @throws dev.entente.api.EntenteException where {@code get-info} would get an error
   */
  Optional<String> getInfo(String key);

  /**
   * Decides the assertions together with the assumptions, as {@code check-sat-assuming} does if no
   * interpreter takes the check.
   */
  Answer check(List<Term> assumptions);

  /**
   * The model of the last check.
   *
   * @throws dev.entente.api.EntenteException where {@code get-model} would get an error
   */
  Model model();

  /** Every counter by name, summed over all the script's checks. */
  SortedMap<String, Long> statistics();

  /**
   * Has an action run when the assertions of the current scope are dropped, by {@code pop} or
   * {@code reset-assertions}. Actions run in the reverse of the order in which they were given.
   */
  void onPop(Runnable undo);
}
