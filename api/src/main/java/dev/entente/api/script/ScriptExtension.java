package dev.entente.api.script;

import dev.entente.api.Component;

/**
 * An addition to the language of SMT-LIB scripts. A {@link dev.entente.api.Plugin} installs one for
 * all scripts. A dialect, which only some scripts speak, is given to the script runner instead.
 *
 * <p>Scripts set and get the extension's {@link #options} as they do those of any component.
 */
public interface ScriptExtension extends Component {
  /**
   * An interpreter for one script. It is called when the script starts and at each {@code reset},
   * whether or not the script uses the extension, so it should do little.
   */
  ScriptInterpreter newInterpreter();
}
