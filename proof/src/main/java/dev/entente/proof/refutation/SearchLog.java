package dev.entente.proof.refutation;

import dev.entente.api.EntenteException;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseLog;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records all the clauses of one engine, in the order of their arrival, and what its variables
 * stand for. Recording only copies literals into one array. All further work waits until a {@link
 * #refutation} is asked for, and is then done for the clauses that the refutation uses.
 */
public final class SearchLog implements ClauseLog {
  /** What an entry of the log is. */
  enum Entry {
    INPUT,
    GATE,
    LEMMA,
    EXPLANATION,
    CONFLICT,
    DERIVED,
    FORGOTTEN
  }

  /** The entries, each as {@code [kind][size][literal]...}. */
  IntList words = new IntList();

  /** For each entry of the kind {@link Entry#INPUT}, the formula that it comes from. */
  final List<Derivation> derivations = new ArrayList<>();

  /** By variable, the formula of its positive literal; null for a guard or a theory's variable. */
  final List<@Nullable Term> formulas = new ArrayList<>();

  /** The variables that the solver has made. Those without a formula are guards. */
  final BitSet madeBySolver = new BitSet();

  private final long limit;
  private @Nullable Derivation source;
  private boolean overflowed;

  /** Starts an empty log, which gives up when it holds more than the given number of literals. */
  public SearchLog(long limit) {
    this.limit = limit;
  }

  /** Notes a variable that the solver has made. It is a guard, unless it is given a formula. */
  public void addVariable(int literal) {
    madeBySolver.set(Literals.variable(literal));
  }

  /** Says that a literal stands for a formula. */
  public void setFormula(int literal, Term formula) {
    int variable = Literals.variable(literal);
    while (formulas.size() <= variable) {
      formulas.add(null);
    }
    formulas.set(variable, Literals.isPositive(literal) ? formula : Terms.not(formula));
  }

  /** Says which formula the next input clauses follow from; null if they are tautologies. */
  public void setSource(@Nullable Derivation source) {
    this.source = source;
  }

  /** A clause that the solver adds to the engine. */
  public void input(int[] clause) {
    if (begin(source == null ? Entry.GATE : Entry.INPUT, clause.length)) {
      for (int literal : clause) {
        words.add(literal);
      }
      if (source != null) {
        derivations.add(source);
      }
    }
  }

  @Override
  public void lemma(IntList clause) {
    add(Entry.LEMMA, clause);
  }

  @Override
  public void explanation(IntList clause) {
    add(Entry.EXPLANATION, clause);
  }

  @Override
  public void conflict(IntList clause) {
    add(Entry.CONFLICT, clause);
  }

  @Override
  public void derived(IntList clause) {
    add(Entry.DERIVED, clause);
  }

  @Override
  public void forgotten(IntList clause) {
    add(Entry.FORGOTTEN, clause);
  }

  private void add(Entry kind, IntList clause) {
    if (begin(kind, clause.size())) {
      words.addAll(clause);
    }
  }

  @SuppressWarnings("EnumOrdinal") // The log never leaves this process.
  private boolean begin(Entry kind, int size) {
    if (!overflowed && (long) words.size() + size > limit) {
      overflowed = true;
      words = new IntList();
      derivations.clear();
    }
    if (!overflowed) {
      words.add(kind.ordinal());
      words.add(size);
    }
    return !overflowed;
  }

  /**
   * The refutation behind an answer unsat.
   *
   * @param openGuards the guards of the open scopes and of the tracked assertions
   * @param assumptions the literals of the assumptions that the refutation may use
   * @param assumed the formulas of those literals
   * @throws EntenteException if the log has outgrown its limit, or its clauses have no refutation
   */
  public Refutation refutation(IntList openGuards, IntList assumptions, List<Derivation> assumed) {
    if (overflowed) {
      throw new EntenteException(
          "the search has logged more than " + limit + " literals: raise the option proof-limit");
    }
    LoggedClauses clauses = new LoggedClauses(this, openGuards, assumptions, assumed);
    return new Resolvents(clauses, new Trimming(clauses).run()).refutation();
  }
}
