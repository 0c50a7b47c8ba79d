package dev.entente.spark.cubes;

import dev.entente.api.option.Options;
import dev.entente.lab.Lab;
import dev.entente.lab.ScriptProblems;
import dev.entente.spark.cluster.InstalledPlugins;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A problem as it is sent to the executors. Each reads it once, for all its tasks. */
public final class BroadcastProblem implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final byte[] script;
  private final int check;
  private final HashMap<String, String> settings;
  private transient @Nullable CubeProblem problem;

  /** The problem of a script's check, counted from 1. */
  public BroadcastProblem(String name, byte[] script, int check, Options options) {
    this.name = name;
    this.script = script;
    this.check = check;
    settings = new HashMap<>(options.settings());
  }

  /** The problem, with this executor's plugins. */
  public synchronized CubeProblem read() {
    if (problem == null) {
      Options options = Options.DEFAULTS;
      for (Map.Entry<String, String> setting : settings.entrySet()) {
        options = options.with(setting.getKey(), setting.getValue());
      }
      Lab lab = new Lab(InstalledPlugins.discover(), options);
      problem = new CubeProblem(new ScriptProblems(name, script, lab).check(check), lab);
    }
    return problem;
  }
}
