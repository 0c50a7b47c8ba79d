package dev.entente.solver;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import dev.entente.api.EntenteException;
import dev.entente.api.Plugin;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Option;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.term.Signature;
import dev.entente.api.theory.ChainFactory;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.solver.assembly.Catalogue;
import dev.entente.solver.logging.SavedSolver;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * Makes any number of independent {@link Solver}s from one set of plugins. Guice runs once, when
 * the factory is made, so keep the factory. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Solver solver = SolverFactory.discover().newSolver();
 * }</pre>
 */
public final class SolverFactory {
  private final Catalogue catalogue;

  SolverFactory(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** The factory of every {@link Plugin} on the class path or the module path. */
  public static SolverFactory discover() {
    return discover(SolverFactory.class.getClassLoader());
  }

  /**
   * The factory of every {@link Plugin} that a class loader can find.
   *
   * @throws EntenteException if a plugin cannot be loaded, or no solver could be made of them
   */
  public static SolverFactory discover(ClassLoader loader) {
    List<Module> plugins = new ArrayList<>();
    try {
      for (Plugin plugin : ServiceLoader.load(Plugin.class, loader)) {
        plugins.add(plugin);
      }
    } catch (ServiceConfigurationError | LinkageError failure) {
      throw new EntenteException("a plugin cannot be loaded: " + failure.getMessage(), failure);
    }
    return of(plugins.toArray(new Module[0]));
  }

  /**
   * The factory of just the given plugins.
   *
   * @throws EntenteException if no solver could be made of them
   */
  public static SolverFactory of(Module... plugins) {
    List<Module> modules = new ArrayList<>(List.of(plugins));
    modules.add(new SolverModule());
    SolverFactory factory;
    try {
      factory = Guice.createInjector(modules).getInstance(SolverFactory.class);
    } catch (CreationException | ProvisionException failure) {
      throw new EntenteException(
          "the plugins cannot be installed: " + firstMessage(failure), failure);
    }
    factory.catalogue.requireWorkable();
    return factory;
  }

  private static String firstMessage(RuntimeException failure) {
    Collection<com.google.inject.spi.Message> messages =
        failure instanceof CreationException creation
            ? creation.getErrorMessages()
            : ((ProvisionException) failure).getErrorMessages();
    return messages.iterator().next().getMessage().lines().findFirst().orElse("");
  }

  /** A solver with the default options and no assertion. */
  public Solver newSolver() {
    return newSolver(Options.DEFAULTS);
  }

  /**
   * A solver with no assertion.
   *
   * @throws OptionException if an option is unknown, or its value is out of range or names
   *     something that is not installed
   */
  public Solver newSolver(Options options) {
    return new Solver(catalogue, options);
  }

  /** Does as {@link #readSolver(String, Options)}, with the script's options alone. */
  public Solver readSolver(String script) {
    return readSolver(script, Options.DEFAULTS);
  }

  /**
   * A solver with the options, the open scopes and the assertions that a script has at its end.
   * That undoes {@link Solver#toScript}. The script's checks and queries are passed over.
   *
   * @param options settings that prevail over the script's, and the limits of reading
   * @throws EntenteException if a command cannot be read, or an option or assertion is refused
   */
  public Solver readSolver(String script, Options options) {
    return SavedSolver.read(script, options, this);
  }

  /** The installed theories, the cheapest first. */
  public List<Theory> theories() {
    return catalogue.theories;
  }

  /** The installed combinations; the first is the default. */
  public List<Combination> combinations() {
    return catalogue.combinations;
  }

  /** The installed ways to chain theories; the first is the one that is used. */
  public List<ChainFactory> chainFactories() {
    return catalogue.chains;
  }

  /** The installed engines, in the order in which {@code auto} gives them turns. */
  public List<EngineFactory> engines() {
    return catalogue.engines;
  }

  /** The installed script extensions, in the order in which they are asked about a command. */
  public List<ScriptExtension> scriptExtensions() {
    return catalogue.extensions;
  }

  /** The standard signatures, whether or not a theory decides them, and then those of plugins. */
  public List<Signature> signatures() {
    return catalogue.signatures;
  }

  /** Every option that this factory's solvers know. */
  public List<Option<?>> options() {
    return List.copyOf(catalogue.options.values());
  }
}
