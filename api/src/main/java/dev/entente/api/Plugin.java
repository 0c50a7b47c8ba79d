package dev.entente.api;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.theory.ChainFactory;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * The base class of a Guice module that contributes theories, combinations, chain factories,
 * engines or script extensions.
 *
 * <pre>{@code
 * public final class ListsPlugin extends Plugin {
 *   protected void configure() {
 *     addTheory(new ListTheory());
 *   }
 * }
 * }</pre>
 *
 * <p>To be discovered, a plugin needs a public constructor without parameters and an entry for
 * {@link java.util.ServiceLoader}: its name in {@code META-INF/services/dev.entente.api.Plugin},
 * and in a named module also {@code provides dev.entente.api.Plugin}. Plugins of one class are
 * equal, so installing one twice does no harm. A plugin whose constructor has parameters must
 * therefore override {@link #equals} and {@link #hashCode}, or only the first of its instances is
 * installed.
 */
public abstract class Plugin extends AbstractModule {
  /** For subclasses. */
  protected Plugin() {}

  @Override
  protected abstract void configure();

  /** Contributes a theory. */
  protected final void addTheory(Theory theory) {
    Multibinder.newSetBinder(binder(), Theory.class).addBinding().toInstance(theory);
  }

  /** Contributes a way to combine theories. */
  protected final void addCombination(Combination combination) {
    Multibinder.newSetBinder(binder(), Combination.class).addBinding().toInstance(combination);
  }

  /** Contributes a way to chain theories. */
  protected final void addChainFactory(ChainFactory chains) {
    Multibinder.newSetBinder(binder(), ChainFactory.class).addBinding().toInstance(chains);
  }

  /** Contributes an engine. */
  protected final void addEngine(EngineFactory engine) {
    Multibinder.newSetBinder(binder(), EngineFactory.class).addBinding().toInstance(engine);
  }

  /** Contributes commands, notations, options or infos to all scripts. */
  protected final void addScriptExtension(ScriptExtension extension) {
    Multibinder.newSetBinder(binder(), ScriptExtension.class).addBinding().toInstance(extension);
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // A plugin is identified by its class.
  public boolean equals(@Nullable Object other) {
    return other instanceof Plugin && getClass().equals(other.getClass());
  }

  @Override
  public int hashCode() {
    return getClass().getName().hashCode();
  }
}
