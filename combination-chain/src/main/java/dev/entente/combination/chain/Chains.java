package dev.entente.combination.chain;

import dev.entente.api.contract.Contracts;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.theory.ChainFactory;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a {@link Chain} from a list of theories, such as the option {@code chain} names. The
 * method is Cotton and Maler's: the cheap theories run first, and the literals that they deduce are
 * withheld from the expensive ones.
 */
public final class Chains implements ChainFactory {
  private static final int COST = 10;

  /** The factory has no state. */
  public Chains() {}

  @Override
  public String name() {
    return "filter";
  }

  @Override
  public String description() {
    return "theory chains with a constraint filter and prioritised propagation";
  }

  @Override
  public int cost() {
    return COST;
  }

  @Override
  public Theory chain(List<Theory> links) {
    return Chain.of(links);
  }

  @Override
  public Theory checkedChain(List<Theory> links, EngineFactory engine) {
    List<Theory> checked = new ArrayList<>();
    for (Theory link : links) {
      checked.add(Contracts.checked(link, engine));
    }
    return Chain.of(links).audited(checked, engine);
  }
}
