package dev.entente.proof.refutation;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of a {@link SearchLog}, numbered in order and made ready for {@link Trimming}.
 *
 * <p>The guards of open scopes are replaced by true and the others by false, and variables that
 * stand for the same formula become one. A clause that followed from earlier clauses by reverse
 * unit propagation still does after such a substitution.
 */
final class LoggedClauses {
  /** The end of the use of a clause that is never forgotten. */
  static final int NEVER = Integer.MAX_VALUE;

  private static final int UNMAPPED = -1;
  private static final int TRUE = -4;
  private static final int FALSE = Literals.negate(TRUE);
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** The literals of all clauses. Unit propagation reorders those within a clause. */
  final int[] literals;

  /** For each clause, the offset of its first literal; and then the end of the last clause. */
  final IntList starts = new IntList();

  /** For each clause, the first later clause whose derivation should not need it. */
  final IntList ends = new IntList();

  final List<Refutation.Origin> origins = new ArrayList<>();
  final List<@Nullable Derivation> derivations = new ArrayList<>();
  final TermIndex formulas = new TermIndex();

  private final SearchLog log;

  /** For each of the engine's variables, the image of its positive literal. */
  private final IntList images = new IntList();

  private final IntList clause = new IntList();
  private final IntList lastExplanations = new IntList();
  private final Map<Long, Integer> derivedByHash = new HashMap<>();
  private int lastConflict = -1;

  LoggedClauses(SearchLog log, IntList openGuards, IntList assumptions, List<Derivation> assumed) {
    this.log = log;
    literals = new int[log.words.size() + assumptions.size()];
    starts.add(0);
    for (int i = 0; i < openGuards.size(); i++) {
      int variable = Literals.variable(openGuards.get(i));
      images.growTo(variable + 1, UNMAPPED);
      images.set(variable, TRUE);
    }
    readLog();
    for (int i = 0; i < assumptions.size(); i++) {
      if (read(assumptions, i, 1)) {
        add(Refutation.Origin.ASSERTED, assumed.get(i));
      }
    }
  }

  int count() {
    return origins.size();
  }

  int start(int number) {
    return starts.get(number);
  }

  int end(int number) {
    return starts.get(number + 1);
  }

  private void readLog() {
    SearchLog.Entry[] kinds = SearchLog.Entry.values();
    IntList words = log.words;
    int inputs = 0;
    for (int at = 0; at < words.size(); at += words.get(at + 1) + 2) {
      SearchLog.Entry kind = kinds[words.get(at)];
      Derivation derivation = kind == SearchLog.Entry.INPUT ? log.derivations.get(inputs++) : null;
      if (!read(words, at + 2, words.get(at + 1))) {
        continue;
      }
      if (derivation != null) {
        boolean asserted = derivation.assertion() >= 0;
        add(asserted ? Refutation.Origin.ASSERTED : Refutation.Origin.DEFINITION, derivation);
      } else if (kind == SearchLog.Entry.GATE) {
        add(Refutation.Origin.GATE, null);
      } else if (kind == SearchLog.Entry.DERIVED) {
        derivedByHash.put(hash(), count());
        add(Refutation.Origin.RESOLVED, null);
      } else if (kind == SearchLog.Entry.FORGOTTEN) {
        Integer forgotten = derivedByHash.remove(hash());
        endUse(forgotten == null ? -1 : forgotten);
      } else {
        addTheoryClause(kind, words, at + 2);
      }
    }
  }

  private void addTheoryClause(SearchLog.Entry kind, IntList words, int offset) {
    if (kind == SearchLog.Entry.CONFLICT) {
      endUse(lastConflict);
      lastConflict = count();
    } else if (kind == SearchLog.Entry.EXPLANATION) {
      int variable = Literals.variable(words.get(offset));
      lastExplanations.growTo(variable + 1, -1);
      endUse(lastExplanations.get(variable));
      lastExplanations.set(variable, count());
    }
    add(Refutation.Origin.THEORY, null);
  }

  private void endUse(int number) {
    if (number >= 0) {
      ends.set(number, count());
    }
  }

  private void add(Refutation.Origin origin, @Nullable Derivation derivation) {
    int start = starts.last();
    for (int i = 0; i < clause.size(); i++) {
      literals[start + i] = clause.get(i);
    }
    starts.add(start + clause.size());
    ends.add(NEVER);
    origins.add(origin);
    derivations.add(derivation);
    Watchdog.poll();
  }

  /** Reads the image of a clause, sorted and without repeats. Returns false if it is true. */
  private boolean read(IntList words, int offset, int size) {
    clause.clear();
    for (int i = 0; i < size; i++) {
      clause.add(image(words.get(offset + i)));
    }
    clause.sort();
    int kept = 0;
    int previous = FALSE;
    for (int i = 0; i < size; i++) {
      int literal = clause.get(i);
      if (literal == Literals.negate(previous)) {
        return false;
      }
      if (literal != previous) {
        clause.set(kept++, literal);
      }
      previous = literal;
    }
    clause.truncate(kept);
    return true;
  }

  private long hash() {
    long hash = 0;
    for (int i = 0; i < clause.size(); i++) {
      hash = (hash + clause.get(i) + 1) * GOLDEN_RATIO;
    }
    return hash;
  }

  private int image(int literal) {
    int variable = Literals.variable(literal);
    images.growTo(variable + 1, UNMAPPED);
    if (images.get(variable) == UNMAPPED) {
      images.set(variable, newImage(variable));
    }
    return Literals.negateUnless(Literals.isPositive(literal), images.get(variable));
  }

  private int newImage(int variable) {
    Term formula = variable < log.formulas.size() ? log.formulas.get(variable) : null;
    if (formula == null && log.madeBySolver.get(variable)) {
      return FALSE;
    }
    if (formula == null) {
      formula = Terms.apply(FunctionSymbol.internal("variable-" + variable, List.of(), Sort.BOOL));
    }
    boolean negated = formula.is(Core.NOT);
    int positive = Literals.positive(formulas.add(negated ? formula.argument(0) : formula));
    return Literals.negateUnless(!negated, positive);
  }
}
