package dev.entente.proof.refutation;

import dev.entente.api.EntenteException;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.Watchdog;
import java.util.Arrays;

/**
 * Finds the logged clauses that a refutation needs, and a chain of resolutions for each of them
 * that was derived (Goldberg and Novikov; Heule, Hunt and Wetzler).
 *
 * <p>A forward pass adds the clauses in order, until unit propagation alone finds a conflict. The
 * literals that it assigns are the <em>facts</em>. A backward pass then takes the clauses away
 * again. For each derived clause that is needed, it makes the clause false and propagates; the
 * clauses that lead to the conflict are needed in turn.
 *
 * <p>A <em>node</em> is a clause's number, or stands for the unit clause of a fact, or for the
 * empty clause. A chain is {@code [node]} and then pairs {@code [pivot][node]}.
 */
final class Trimming implements FalseClause.Reasons {
  private final LoggedClauses clauses;
  private final Propagation propagation;
  private final IntList trail;

  /** By node. The facts come after the clauses, by variable, and the empty clause is last. */
  private final int[][] chains;

  /** For each clause of the forward pass, the number of facts before it. */
  private final IntList factCounts = new IntList();

  private final FalseClause falseClause = new FalseClause();
  private final IntList chain = new IntList();
  private final IntList chainFacts = new IntList();
  private final boolean[] inChainFacts;
  private final IntList unprovedFacts = new IntList();
  private int factCount;

  Trimming(LoggedClauses clauses) {
    this.clauses = clauses;
    propagation = new Propagation(clauses);
    trail = propagation.trail;
    chains = new int[clauses.count() + clauses.formulas.size() + 1][];
    inChainFacts = new boolean[clauses.formulas.size()];
  }

  /** The chains by node; null for a leaf, and for a node that is not needed. */
  int[][] run() {
    int conflict = addUntilConflict();
    factCount = trail.size();
    chains[chains.length - 1] = chainFrom(conflict);
    proveFacts();
    int last = factCounts.size() - 1;
    long[] byEnd = inOrderOfEnds(last);
    int unwatched = byEnd.length;
    propagation.unwatchAll();
    for (int clause = last; clause >= 0; clause--) {
      if (clauses.origins.get(clause) == Refutation.Origin.RESOLVED
          && propagation.isInCore(clause)) {
        factCount = factCounts.get(clause);
        propagation.backtrackTo(factCount);
        propagation.ignoreFrom(clause);
        while (unwatched > 0 && byEnd[unwatched - 1] >> Integer.SIZE > clause) {
          int inUse = (int) byEnd[--unwatched];
          if (inUse < clause) {
            propagation.watch(inUse);
          }
        }
        chains[clause] = chainFrom(conflictOf(clause));
        proveFacts();
        Watchdog.poll();
      }
    }
    return chains;
  }

  private int addUntilConflict() {
    int conflict = Propagation.NO_CLAUSE;
    for (int clause = 0; conflict == Propagation.NO_CLAUSE; clause++) {
      if (clause == clauses.count()) {
        throw new EntenteException("the clauses that the engine has logged are not refuted");
      }
      factCounts.add(trail.size());
      propagation.watch(clause);
      int start = clauses.start(clause);
      int size = clauses.end(clause) - start;
      if (size == 0 || propagation.isFalse(clauses.literals[start])) {
        conflict = clause;
      } else if (!propagation.isTrue(clauses.literals[start])
          && (size == 1 || propagation.isFalse(clauses.literals[start + 1]))) {
        propagation.assign(clauses.literals[start], clause);
        conflict = propagation.run();
      }
    }
    return conflict;
  }

  /** The clauses before a number, each packed below the end of its use, and sorted. */
  private long[] inOrderOfEnds(int count) {
    long[] byEnd = new long[count];
    for (int clause = 0; clause < count; clause++) {
      byEnd[clause] = ((long) clauses.ends.get(clause) << Integer.SIZE) | clause;
    }
    Arrays.sort(byEnd);
    return byEnd;
  }

  /**
   * Makes a derived clause false, and returns the earlier clause that propagation then falsifies.
   */
  private int conflictOf(int clause) {
    int conflict = falsify(clause);
    if (conflict == Propagation.NO_CLAUSE) {
      // The engine has used a clause for longer than it said.
      propagation.backtrackTo(factCount);
      for (int earlier = 0; earlier < clause; earlier++) {
        propagation.watch(earlier);
      }
      conflict = falsify(clause);
    }
    if (conflict == Propagation.NO_CLAUSE) {
      throw new EntenteException("the engine has logged a clause that does not follow");
    }
    return conflict;
  }

  private int falsify(int clause) {
    for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
      if (!propagation.isFalse(clauses.literals[i])) {
        propagation.assign(Literals.negate(clauses.literals[i]), Propagation.NO_CLAUSE);
      }
    }
    return propagation.run();
  }

  /** The chain that resolves a false clause with the reasons of its literals, and with facts. */
  private int[] chainFrom(int conflict) {
    chain.add(conflict);
    include(conflict, Literals.NONE);
    falseClause.resolveLatestFirst(this);
    falseClause.clear();
    return finishChain();
  }

  @Override
  public boolean resolve(int position) {
    int literal = trail.get(factCount + position);
    int reason = propagation.reasons[Literals.variable(literal)];
    if (reason != Propagation.NO_CLAUSE) {
      chain.add(literal);
      chain.add(reason);
      include(reason, literal);
    }
    return reason != Propagation.NO_CLAUSE;
  }

  private void include(int clause, int exception) {
    propagation.addToCore(clause);
    for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
      int literal = clauses.literals[i];
      int variable = Literals.variable(literal);
      if (literal == exception) {
        continue;
      }
      if (propagation.positions[variable] >= factCount) {
        falseClause.include(propagation.positions[variable] - factCount);
      } else if (!inChainFacts[variable]) {
        inChainFacts[variable] = true;
        chainFacts.add(Literals.negate(literal));
      }
    }
  }

  private int[] finishChain() {
    while (!chainFacts.isEmpty()) {
      int fact = chainFacts.pop();
      inChainFacts[Literals.variable(fact)] = false;
      chain.add(fact);
      chain.add(nodeOf(fact));
      if (chains[nodeOf(fact)] == null) {
        unprovedFacts.add(fact);
      }
    }
    int[] finished = chain.toArray();
    chain.clear();
    return finished;
  }

  private void proveFacts() {
    while (!unprovedFacts.isEmpty()) {
      int fact = unprovedFacts.pop();
      if (chains[nodeOf(fact)] == null) {
        int reason = propagation.reasons[Literals.variable(fact)];
        chain.add(reason);
        include(reason, fact);
        chains[nodeOf(fact)] = finishChain();
      }
    }
  }

  private int nodeOf(int fact) {
    return clauses.count() + Literals.variable(fact);
  }
}
