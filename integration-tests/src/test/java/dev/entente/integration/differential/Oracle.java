package dev.entente.integration.differential;

import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import dev.entente.api.Answer;
import java.time.Duration;
import java.util.List;

/** Asks SMTInterpol, afresh for each question so that its answer depends on no history. */
final class Oracle {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  static {
    Oracle.class.getClassLoader().setPackageAssertionStatus("de.uni_freiburg", false);
  }

  private Oracle() {}

  /** Whether the formulas have a model; unknown if the oracle refuses them, fails or is slow. */
  static Answer decide(List<Expr> formulas) {
    LogProxy logger = new DefaultLogger();
    logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
    long start = System.nanoTime();
    Script script = new SMTInterpol(logger, () -> System.nanoTime() - start > PATIENCE.toNanos());
    try {
      script.setLogic(Logics.QF_AUFLIRA);
      Lanes lanes = new Lanes(script, missesFiniteModels(formulas));
      formulas.forEach(formula -> script.assertTerm(lanes.formula(formula)));
      return switch (script.checkSat()) {
        case SAT -> Answer.SAT;
        case UNSAT -> Answer.UNSAT;
        case UNKNOWN -> Answer.UNKNOWN;
      };
    } catch (RuntimeException | AssertionError refusal) {
      return Answer.UNKNOWN;
    }
  }

  /**
   * Whether the oracle may miss a model. It takes every declared sort to be infinite, and a
   * constant array over one can tell the difference.
   */
  static boolean missesFiniteModels(List<Expr> formulas) {
    return formulas.stream()
        .flatMap(Expr::parts)
        .filter(part -> part.head().equals("const"))
        .anyMatch(array -> array.type().index().parts().anyMatch(Type::isDeclared));
  }
}
