package dev.entente.integration.proofs;

import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.option.OptionMap;
import de.uni_freiburg.informatik.ultimate.smtinterpol.proof.checker.CheckingScript;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.ParseEnvironment;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** SMTInterpol's checker of RESOLUTE proofs, run in this JVM. It shares no code with Entente. */
public final class ProofChecker {
  private static final int LONGEST_COMPLAINT = 1500;

  /** What the checker says of a proof. */
  public enum Verdict {
    VALID,
    /** Valid, but for its oracle steps. */
    HOLEY,
    INVALID,
    /** The checker cannot read the script itself, so the proof is not to blame. */
    UNREADABLE
  }

  /** A verdict, and the first of the checker's complaints. */
  public record Report(Verdict verdict, String complaint) {}

  private final List<String> results = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();
  private boolean reachedProof;

  private ProofChecker() {}

  /**
   * Checks a proof.
   *
   * @param problem the commands before the check, with a logic
   * @param proof the response to {@code get-proof}
   */
  public static Report check(String problem, String proof) {
    return new ProofChecker().run(problem, proof);
  }

  private Report run(String problem, String proof) {
    DefaultLogger logger =
        new DefaultLogger() {
          @Override
          @SuppressWarnings("AnnotateFormatMethod") // Only the checker calls it.
          public void error(String message, Object... arguments) {
            complaints.add(complaints.isEmpty() ? String.format(message, arguments) : message);
          }

          @Override
          public void error(Object message) {
            complaints.add(String.valueOf(message));
          }

          @Override
          public void warn(String message, Object... arguments) {}
        };
    CheckingScript script =
        new CheckingScript(logger, "proof", new StringReader("unsat\n" + proof)) {
          @Override
          public LBool checkSat() {
            reachedProof = complaints.isEmpty();
            return super.checkSat();
          }

          /** A crash must not reach the parser, which would print it on standard error. */
          @Override
          public Term getProof() {
            try {
              return reachedProof ? super.getProof() : null;
            } catch (RuntimeException crash) {
              complainOf(crash);
              return null;
            }
          }

          @Override
          public void printResult(Object result) {
            results.add(result.toString());
          }
        };
    ParseEnvironment parser =
        new ParseEnvironment(script, new OptionMap(logger, true)) {
          @Override
          public void printResponse(Object response) {}

          @Override
          public void printError(String message) {
            complaints.add(message);
          }
        };
    try {
      parser.parseStream(new StringReader(problem + "\n(check-sat)(get-proof)"), "problem");
    } catch (RuntimeException | AssertionError crash) {
      complainOf(crash);
    }
    String complaint = complaints.isEmpty() ? "" : complaints.get(0);
    return new Report(
        verdict(), complaint.substring(0, Math.min(complaint.length(), LONGEST_COMPLAINT)));
  }

  private void complainOf(Throwable crash) {
    Throwable cause = crash;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    complaints.add(cause + " at " + Arrays.stream(cause.getStackTrace()).limit(2).toList());
  }

  private Verdict verdict() {
    if (!reachedProof) {
      return Verdict.UNREADABLE;
    }
    if (!complaints.isEmpty() || results.isEmpty() || results.contains("invalid")) {
      return Verdict.INVALID;
    }
    return results.contains("valid") ? Verdict.VALID : Verdict.HOLEY;
  }
}
