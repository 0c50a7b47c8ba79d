package dev.entente.api.theory;

import dev.entente.api.Component;
import dev.entente.api.option.Options;
import java.util.List;

/**
 * A way to make one theory of several, such as Nelson-Oppen or Delayed Theory Combination. The
 * theories have no symbol in common but equality, and the combination makes them agree on which
 * shared terms are equal. The package {@code dev.entente.combination.common} has base classes that
 * leave only the search for that agreement to write.
 */
public interface Combination extends Component {
  /**
   * The theory of the members together.
   *
   * @param members two or more theories; a signature that several have belongs to the first
   * @param options the options of the solver that will use the result
   * @throws dev.entente.api.EntenteException if these members or options do not suit it
   */
  Theory combine(List<Theory> members, Options options);
}
