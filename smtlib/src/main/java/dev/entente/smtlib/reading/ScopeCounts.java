package dev.entente.smtlib.reading;

import dev.entente.smtlib.ReadLimits;
import dev.entente.smtlib.input.Limits;

/**
 * Reads the counts of {@code push} and {@code pop}, and enforces {@link ReadLimits#SCOPES}.
 *
 * <p>A push past the limit opens no scope, but the script continues as if it had. The matching pop
 * would then remove the wrong assertions, and later answers could be wrong. So that pop is a fatal
 * error.
 */
final class ScopeCounts {
  private static final int NO_REFUSAL = -1;

  private final Lexer lexer;
  private final int limit;

  /** How many scopes were open at the last push that was refused. */
  private int openAtRefusal = NO_REFUSAL;

  ScopeCounts(Lexer lexer) {
    this.lexer = lexer;
    limit = Limits.asInt(ReadLimits.SCOPES, lexer.options());
  }

  int ofPush(int open) {
    try {
      Lexer.Count count = lexer.optionalCount(1);
      if (count.exceeds(limit - open)) {
        String complaint = count.complaint(limit - open, "the count of push");
        throw ReadFailure.unsupported(
            count.place(), Limits.exceeded(complaint, ReadLimits.SCOPES, limit));
      }
      return (int) count.value().smallNumerator();
    } catch (ReadFailure failure) {
      if (failure.fault() == ReadFailure.Fault.UNSUPPORTED) {
        openAtRefusal = open;
      }
      throw failure;
    }
  }

  int ofPop(int open) {
    Lexer.Count count;
    try {
      count = lexer.optionalCount(1);
    } catch (ReadFailure failure) {
      boolean tooLong = failure.fault() == ReadFailure.Fault.UNSUPPORTED;
      throw tooLong && openAtRefusal != NO_REFUSAL ? failure.as(ReadFailure.Fault.FATAL) : failure;
    }
    if (openAtRefusal != NO_REFUSAL && count.exceeds(open - openAtRefusal)) {
      throw new ReadFailure(
          count.place(), "this closes a scope whose push was refused", ReadFailure.Fault.FATAL);
    }
    return count.atMost(open, "the count of pop");
  }

  /** Notes that the script has closed all scopes. */
  void reset() {
    openAtRefusal = NO_REFUSAL;
  }
}
