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
final class SmtInterpol implements Oracle {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  static {
    SmtInterpol.class.getClassLoader().setPackageAssertionStatus("de.uni_freiburg", false);
  }

  @Override
  public Answer decide(List<Expr> formulas) {
    LogProxy logger = new DefaultLogger();
    logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
    long start = System.nanoTime();
    Script script = new SMTInterpol(logger, () -> System.nanoTime() - start > PATIENCE.toNanos());
    try {
      if (Datatypes.occurIn(formulas)) {
        return Answer.UNKNOWN;
      }
      script.setLogic(Logics.QF_AUFLIRA);
      Lanes lanes = new Lanes(script, Oracle.missesFiniteModels(formulas));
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
}
