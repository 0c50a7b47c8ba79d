package dev.entente.combination.no;

import dev.entente.api.Plugin;
import dev.entente.api.option.Option;

/** Installs the combination {@code no}. */
public final class NelsonOppenPlugin extends Plugin {
  /** Whether the other cases of a split are skipped when a conflict does not depend on the case. */
  public static final Option<Boolean> BACKJUMP =
      Option.flag(
          "no.backjump",
          true,
          "Skip the remaining cases of a split when a conflict does not depend on the current one. A guided proof never does.");

  /** For discovery, and for custom assemblies. */
  public NelsonOppenPlugin() {}

  @Override
  protected void configure() {
    addCombination(new NelsonOppen());
  }
}
