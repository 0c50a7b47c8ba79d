package dev.entente.api.engine;

import dev.entente.api.Component;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;

/** A kind of search, and a maker of its {@link Engine}s. */
public interface EngineFactory extends Component {
  /** An engine without variables, which decides atoms by the given theory. */
  Engine newEngine(Theory theory, EngineContext context);

  /**
   * Whether {@code auto} should give this engine turns beside the cheapest one, on problems of the
   * given theory. It is made only when the cheapest engine has not settled a check in its first
   * turn, and is dropped if it then {@link Engine#newAtom refuses} an atom.
   */
  default boolean assists(Theory theory) {
    return false;
  }

  /**
   * Whether, under these options, its engines check the theory before an assignment is complete.
   */
  default boolean prunesEarly(Options options) {
    return true;
  }

  /**
   * Whether, under these options, its engines exploit atoms that occur with one sign only. The
   * solver then defines each connective only in the directions in which it is used.
   */
  default boolean exploitsPureAtoms(Options options) {
    return false;
  }
}
