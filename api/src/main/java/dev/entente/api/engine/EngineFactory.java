package dev.entente.api.engine;

import dev.entente.api.Component;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;

/** A search algorithm, such as CDCL(T). It creates the {@link Engine}s that run the algorithm. */
public interface EngineFactory extends Component {
  /** An engine without variables, which decides atoms by the given theory. */
  Engine newEngine(Theory theory, EngineContext context);

  /**
   * Whether the {@code auto} setting should run this engine in turns with the lowest-cost engine,
   * on problems of the given theory. The assisting engine is created only if the other has not
   * finished a check in its first turn, and is dropped if it {@link Engine#newAtom refuses} an
   * atom.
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

  /**
   * Whether its engines record their reasoning in the {@link EngineContext#clauseLog log} of their
   * context. Other engines are left out of a run with proofs.
   */
  default boolean justifies() {
    return false;
  }
}
