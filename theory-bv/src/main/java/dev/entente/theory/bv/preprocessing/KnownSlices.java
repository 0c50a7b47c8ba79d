package dev.entente.theory.bv.preprocessing;

import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Replaces a constant of which some slices are known by a concatenation of those and of new
 * constants. A slice is known if the goal equates it with a term, or if it is the leading bits that
 * a lower and an upper bound have in common: under {@code x < 256}, all but a byte of {@code x} is
 * zero. A constant between small bounds on either side of zero becomes the sign extension of a
 * shorter one. The circuits that use the constant then shrink.
 */
public final class KnownSlices implements Preprocessor {
  @Override
  public String name() {
    return "bv-known-slices";
  }

  @Override
  public Strength strength() {
    return Strength.ELIMINATION;
  }

  /** What the goal says about one constant. */
  private static final class Facts {
    private final int width;

    /** Slices that do not overlap, by their lowest bits. */
    private final TreeMap<Integer, Term> slices = new TreeMap<>();

    /** The unsigned bounds, and then the signed ones. */
    private final BigInteger[] least;

    private final BigInteger[] greatest;

    Facts(int width) {
      this.width = width;
      BigInteger half = BigInteger.ONE.shiftLeft(width - 1);
      least = new BigInteger[] {BigInteger.ZERO, half.negate()};
      greatest =
          new BigInteger[] {
            half.shiftLeft(1).subtract(BigInteger.ONE), half.subtract(BigInteger.ONE)
          };
    }

    boolean addSlice(int low, Term value) {
      Map.Entry<Integer, Term> below = slices.lowerEntry(low + Words.width(value));
      boolean isFree = below == null || below.getKey() + Words.width(below.getValue()) <= low;
      if (isFree) {
        slices.put(low, value);
      }
      return isFree;
    }

    /**
     * Takes {@code x < bound} if the bound is on the right, else {@code bound < x}, or a negation.
     */
    void addBound(Term bound, boolean signed, boolean isOnTheRight, boolean holds) {
      int kind = signed ? 1 : 0;
      BigInteger value = signed ? Words.signed(Words.value(bound), width) : Words.value(bound);
      BigInteger gap = holds ? BigInteger.ONE : BigInteger.ZERO;
      if (isOnTheRight == holds) {
        greatest[kind] = greatest[kind].min(value.subtract(gap));
      } else {
        least[kind] = least[kind].max(value.add(gap));
      }
    }

    /** Bounds that contradict each other give arbitrary bits, and their formulas still do. */
    void addLeadingBits() {
      BigInteger low = least[0];
      BigInteger high = greatest[0];
      if ((least[1].signum() < 0) == (greatest[1].signum() < 0)) {
        low = low.max(Words.truncated(least[1], width));
        high = high.min(Words.truncated(greatest[1], width));
      } else if (high.bitLength() < width) {
        high = high.min(greatest[1]);
      }
      int unknown = low.xor(high).bitLength();
      if (unknown < width) {
        addSlice(unknown, Words.constant(low.shiftRight(unknown), width - unknown));
      }
    }

    /** How many bits hold every value between the signed bounds. */
    int signedWidth() {
      return Math.max(least[1].bitLength(), greatest[1].bitLength()) + 1;
    }

    /** The parts of the constant, the most significant first. */
    List<Term> parts(Term constant) {
      List<Term> parts = new ArrayList<>();
      int end = width;
      for (Map.Entry<Integer, Term> slice : slices.descendingMap().entrySet()) {
        addUnknown(constant, slice.getKey() + Words.width(slice.getValue()), end, parts);
        parts.add(slice.getValue());
        end = slice.getKey();
      }
      addUnknown(constant, 0, end, parts);
      return parts;
    }

    private static void addUnknown(Term constant, int start, int end, List<Term> parts) {
      if (start < end) {
        parts.add(Substitutes.of(constant, "bits-from-" + start, end - start));
      }
    }
  }

  @Override
  public void run(Goal goal) {
    Map<Term, Facts> known = new LinkedHashMap<>();
    for (Term formula : goal.formulas()) {
      Watchdog.poll();
      boolean holds = !formula.is(Core.NOT);
      Term atom = holds ? formula : formula.argument(0);
      if (atom.is(Operator.ULT) || atom.is(Operator.SLT)) {
        noteBound(atom, holds, goal, known);
      } else if (atom.is(Core.EQ) && Words.isWord(atom.argument(0).sort())) {
        noteSlice(atom, holds, goal, known);
      }
    }
    Map<Term, Term> definitions = new LinkedHashMap<>();
    for (Map.Entry<Term, Facts> entry : known.entrySet()) {
      entry.getValue().addLeadingBits();
      if (!entry.getValue().slices.isEmpty()) {
        List<Term> parts = entry.getValue().parts(entry.getKey());
        definitions.put(
            entry.getKey(),
            parts.size() == 1 ? parts.get(0) : goal.rewriter().apply(Operator.CONCAT, parts));
      } else if (entry.getValue().signedWidth() < entry.getValue().width) {
        definitions.put(
            entry.getKey(), signExtension(entry.getKey(), entry.getValue().signedWidth()));
      }
    }
    goal.eliminate(definitions);
  }

  private static Term signExtension(Term constant, int signedWidth) {
    Term shorter = Substitutes.of(constant, "signed-bits", signedWidth);
    return Indexed.apply(Indexed.Kind.SIGN_EXTEND, Words.width(constant) - signedWidth, shorter);
  }

  private static void noteBound(Term atom, boolean holds, Goal goal, Map<Term, Facts> known) {
    for (int side = 0; side < 2; side++) {
      if (Words.isConstant(atom.argument(side)) && goal.canEliminate(atom.argument(1 - side))) {
        factsOf(atom.argument(1 - side), known)
            .addBound(atom.argument(side), atom.is(Operator.SLT), side == 1, holds);
      }
    }
  }

  private static void noteSlice(Term atom, boolean holds, Goal goal, Map<Term, Facts> known) {
    for (int side = 0; side < 2 && (holds || Words.width(atom.argument(0)) == 1); side++) {
      Term slice = atom.argument(side);
      Indexed extraction = Indexed.of(slice, Indexed.Kind.EXTRACT);
      if (extraction != null && goal.canEliminate(slice.argument(0))) {
        Term other = atom.argument(1 - side);
        Term value = holds ? other : goal.rewriter().apply(Operator.NOT, other);
        if (factsOf(slice.argument(0), known).addSlice(extraction.low(), value)) {
          return;
        }
      }
    }
  }

  private static Facts factsOf(Term constant, Map<Term, Facts> known) {
    Facts facts = known.get(constant);
    if (facts == null) {
      facts = new Facts(Words.width(constant));
      known.put(constant, facts);
    }
    return facts;
  }
}
