package dev.entente.api.engine;

import dev.entente.api.Component;
import dev.entente.api.theory.Theory;

/** A kind of search, and a maker of its {@link Engine}s. */
public interface EngineFactory extends Component {
  /** An engine without variables, which decides atoms by the given theory. */
  Engine newEngine(Theory theory, EngineContext context);
}
