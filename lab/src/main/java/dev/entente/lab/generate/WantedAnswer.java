package dev.entente.lab.generate;

import dev.entente.api.EntenteException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The answer that a generated problem has by construction. */
public enum WantedAnswer {
  /** Left to chance. */
  ANY,
  /** Satisfiable. */
  SAT,
  /** Unsatisfiable. */
  UNSAT;

  static WantedAnswer named(@Nullable String name) {
    for (WantedAnswer answer : values()) {
      if (answer.toString().equals(name)) {
        return answer;
      }
    }
    throw new EntenteException("--answer needs sat, unsat or any, not '" + name + "'");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
