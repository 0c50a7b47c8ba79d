package dev.entente.api.theory;

import dev.entente.api.Component;
import dev.entente.api.engine.EngineFactory;
import java.util.List;

/**
 * Builds a <em>chain</em>: a row of theories, its <em>links</em>, that acts as one theory. Each
 * link {@link Theory#includes includes} the one before, as linear arithmetic includes difference
 * logic. The chain decides exactly what its last link does; the earlier links are cheaper, and run
 * first to save it work.
 */
public interface ChainFactory extends Component {
  /**
   * The chain of the given links, the weakest first.
   *
   * @throws dev.entente.api.EntenteException with the reason, if they do not form a chain
   */
  Theory chain(List<Theory> links);

  /**
   * The same chain, with solvers that throw a {@link dev.entente.api.contract.ContractException} as
   * soon as a link is seen to break its contract, or the chain one of its properties.
   *
   * @param engine makes the case splits of the solvers that give second opinions
   */
  Theory checkedChain(List<Theory> links, EngineFactory engine);
}
