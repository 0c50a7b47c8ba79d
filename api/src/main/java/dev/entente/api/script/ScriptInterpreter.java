package dev.entente.api.script;

import dev.entente.api.Answer;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a {@link ScriptExtension} does for one script. It is used by one thread, and may keep state.
 *
 * <p>Interpreters are asked about each command, option, info and check before the standard's
 * meaning applies, and the first that takes it has it. By default each method declines.
 *
 * <p>To refuse something, throw an {@link dev.entente.api.EntenteException}: its message becomes
 * the error response. Throw an {@link dev.entente.api.UnsupportedFeatureException} if the script
 * may be right, but needs what the solver lacks.
 */
public interface ScriptInterpreter {
  /** Called before the script's first command is carried out, and after {@code reset}. */
  default void start(Script script) {}

  /**
   * Reads all the arguments of a command, and makes its declarations. Any other effect belongs in
   * the returned command, since reading may still fail, and some callers only read scripts.
   *
   * @return nothing, with no argument read, if the command is not this interpreter's
   */
  default Optional<ScriptCommand> read(String command, CommandArguments arguments) {
    return Optional.empty();
  }

  /**
   * The notations that the script may use without declaring them, by name. If a theory has a symbol
   * of the same name, the notation gets only the arguments that do not fit the symbol.
   */
  default Map<String, Notation> notations() {
    return Map.of();
  }

  /**
   * The notation for a name that has no other meaning. This suits a family of names that cannot be
   * listed, and that scripts remain free to declare, such as the testers {@code is-C}.
   */
  default Optional<Notation> notationFor(String name) {
    return Optional.empty();
  }

  /**
   * The forms that {@code match} can tell apart in a term, or none if its sort is not this
   * interpreter's. In every model the test of exactly one form must hold.
   */
  default List<MatchAlternative> alternatives(Term subject) {
    return List.of();
  }

  /**
   * The sort that a script means when it gives a theory's sort constructor more or fewer parameters
   * than its arity, as Z3's {@code (Array Int Int Bool)} does.
   */
  default Optional<Sort> sortWithOtherArity(SortSymbol constructor, List<Sort> parameters) {
    return Optional.empty();
  }

  /** The text of a sort in a model, where it should differ from the standard's. */
  default Optional<String> writeSort(Sort sort) {
    return Optional.empty();
  }

  /** The whole response to {@code get-model}, which gives the values of these symbols. */
  default Optional<String> writeModel(Model model, List<FunctionSymbol> symbols) {
    return Optional.empty();
  }

  /** The text of a value in a response, where it should differ from the standard's. */
  default Optional<String> writeValue(Term value) {
    return Optional.empty();
  }

  /**
   * Carries out {@code set-option}, and tells whether the option is this interpreter's.
   *
   * @param key the keyword without its colon
   * @param value the content of a string or symbol, and any other value as written
   */
  default boolean setOption(String key, String value, Script script) {
    return false;
  }

  /** The value, in SMT-LIB syntax, that {@code get-option} gives for a keyword. */
  default Optional<String> getOption(String key, Script script) {
    return Optional.empty();
  }

  /** The value, in SMT-LIB syntax, that {@code get-info} pairs with a keyword. */
  default Optional<String> getInfo(String key, Script script) {
    return Optional.empty();
  }

  /**
   * Answers {@code check-sat} or {@code check-sat-assuming} by any number of calls of {@link
   * Script#check}. The script's later queries, such as {@code get-model}, refer to the last call.
   */
  default Optional<Answer> check(List<Term> assumptions, Script script) {
    return Optional.empty();
  }
}
