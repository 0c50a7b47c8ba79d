package dev.entente.solver;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import dev.entente.api.Plugin;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.theory.ChainFactory;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.solver.assembly.Catalogue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds {@link SolverFactory} in an injector of your own. Install it beside the {@link Plugin}s
 * that your solvers should be made of.
 */
public final class SolverModule extends AbstractModule {
  /** The module has no settings. */
  public SolverModule() {}

  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), Theory.class);
    Multibinder.newSetBinder(binder(), Combination.class);
    Multibinder.newSetBinder(binder(), ChainFactory.class);
    Multibinder.newSetBinder(binder(), EngineFactory.class);
    Multibinder.newSetBinder(binder(), ScriptExtension.class);
    Provider<Set<Theory>> theories = getProvider(new Key<Set<Theory>>() {});
    Provider<Set<Combination>> combinations = getProvider(new Key<Set<Combination>>() {});
    Provider<Set<ChainFactory>> chains = getProvider(new Key<Set<ChainFactory>>() {});
    Provider<Set<EngineFactory>> engines = getProvider(new Key<Set<EngineFactory>>() {});
    Provider<Set<ScriptExtension>> extensions = getProvider(new Key<Set<ScriptExtension>>() {});
    bind(SolverFactory.class)
        .toProvider(
            new Provider<SolverFactory>() {
              @Override
              public SolverFactory get() {
                return new SolverFactory(
                    new Catalogue(
                        theories.get(),
                        combinations.get(),
                        chains.get(),
                        engines.get(),
                        extensions.get()));
              }
            })
        .in(Scopes.SINGLETON);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SolverModule;
  }

  @Override
  public int hashCode() {
    return SolverModule.class.getName().hashCode();
  }
}
