package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.smtlib.Command;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a script leaves behind if its checks and queries are passed over. */
public final class ScriptContents {
  /** An assertion, and how many scopes were open when it was made. */
  public record Entry(Command.Assert assertion, int scope) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> options = new LinkedHashMap<>();
  private int scopes;

  /** Starts as before a script's first command. */
  public ScriptContents() {}

  /**
   * Follows a command, and tells whether the script goes on.
   *
   * @throws UnsupportedFeatureException for an extension's command that may change the problem
   */
  public boolean apply(Command command) {
    if (command instanceof Command.Assert assertion) {
      entries.add(new Entry(assertion, scopes));
    } else if (command instanceof Command.Push push) {
      scopes += push.count();
    } else if (command instanceof Command.Pop pop) {
      scopes -= pop.count();
      while (!entries.isEmpty() && entries.get(entries.size() - 1).scope > scopes) {
        entries.remove(entries.size() - 1);
      }
    } else if (command instanceof Command.SetOption option) {
      options.put(option.key(), option.value());
    } else if (command == Command.Simple.RESET || command == Command.Simple.RESET_ASSERTIONS) {
      entries.clear();
      scopes = 0;
      if (command == Command.Simple.RESET) {
        options.clear();
      }
    } else if (command instanceof Command.FromExtension extended
        && !extended.name().startsWith("get-")) {
      throw new UnsupportedFeatureException(
          extended.name()
              + " would be lost here, where only assertions count: run the script with entente or a ScriptRunner");
    }
    return command != Command.Simple.EXIT;
  }

  /** The assertions that have not been popped, in order. */
  public List<Entry> entries() {
    return entries;
  }

  /** How many scopes are still open. */
  public int scopes() {
    return scopes;
  }

  /** The last value of each option that was set, by its key. */
  public Map<String, String> options() {
    return options;
  }
}
