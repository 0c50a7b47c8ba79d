package dev.entente.spark.cluster;

import dev.entente.cli.Main;
import dev.entente.solver.SolverFactory;

/** The plugins of an executor: those of the application's JAR, and of the JARs sent with it. */
public final class InstalledPlugins {
  private InstalledPlugins() {}

  /** A new factory of those plugins. Call this within a task, whose class loader has the JARs. */
  public static SolverFactory discover() {
    Main.configureGuice();
    return SolverFactory.discover(Thread.currentThread().getContextClassLoader());
  }
}
