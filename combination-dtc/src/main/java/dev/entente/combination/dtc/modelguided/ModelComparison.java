package dev.entente.combination.dtc.modelguided;

import dev.entente.api.Environment;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.PairSink;
import dev.entente.combination.common.CombinedSolver;
import dev.entente.combination.common.Member;
import dev.entente.combination.dtc.DtcOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the pairs of shared terms on whose equality the theories' candidate models disagree. {@link
 * ModelGuidedSolver} makes an interface equality of each such pair, for the engine to decide.
 *
 * <p>Each candidate model divides the shared terms into classes of equal ones, a
 * <em>partition</em>. For each sort, the final model will have the partition of one theory, the
 * <em>authority</em>. That is the theory that the sort belongs to, such as arithmetic for Real, if
 * it shares the sort's terms. If another theory has {@code x = y} and the authority does not, they
 * disagree. If only the authority has {@code x = y}, the other theory is asked, and may accept the
 * equality or object to it.
 *
 * <p>If some theory offers no candidate model, nothing can be compared, and the engine must decide
 * the equality of every pair of that sort.
 */
final class ModelComparison {
  private final CombinedSolver combined;
  private final Environment environment;
  private final int roundSize;
  private final List<Term> pairs = new ArrayList<>();

  private final List<Term> unjudged = new ArrayList<>();

  /** For each sort that needs all pairs, the shared terms that have been paired up. */
  private final Map<Sort, TermIndex> paired = new HashMap<>();

  ModelComparison(CombinedSolver combined, Environment environment) {
    this.combined = combined;
    this.environment = environment;
    this.roundSize = environment.options().get(DtcOptions.ROUND_SIZE).intValue();
  }

  /**
   * Pairs of terms, one after the other, whose equality the search must settle; none if all agree.
   */
  List<Term> disagreements() {
    pairs.clear();
    unjudged.clear();
    List<Member> members = combined.members();
    int[][] partitions = new int[members.size()][];
    for (Member member : members) {
      int[] classes = new int[member.sharedTerms().size()];
      partitions[member.index()] = classes;
      Optional<CandidateModel> model = member.capability(CandidateModel.class);
      if (model.isPresent() && classes.length > 0) {
        model.get().partition(classes);
      }
      environment.spend(classes.length);
    }
    Map<Sort, Member> authorities = chooseAuthorities();
    int[][] proposals = new int[members.size()][];
    for (Member member : members) {
      proposals[member.index()] = propose(member, authorities, partitions);
    }
    for (Member member : pairs.isEmpty() ? members : List.<Member>of()) {
      collectObjections(member, partitions[member.index()], proposals[member.index()]);
    }
    return pairs;
  }

  /** The pairs that the last comparison newly left to the search, for want of a candidate model. */
  List<Term> unjudged() {
    return unjudged;
  }

  /** A sort whose pairs are all left to the search has no authority. */
  private Map<Sort, Member> chooseAuthorities() {
    Map<Sort, Member> authorities = new HashMap<>();
    Set<Sort> seen = new HashSet<>();
    for (Member member : combined.members()) {
      for (int i = 0; i < member.sharedTerms().size(); i++) {
        Sort sort = member.sharedTerms().get(i).sort();
        if (seen.add(sort)) {
          List<Member> participants = combined.participants(sort);
          if (allShowModels(participants)) {
            authorities.put(sort, participants.get(0));
          } else {
            pairUp(sort, member.sharedTerms());
          }
        }
      }
    }
    return authorities;
  }

  private static boolean allShowModels(List<Member> participants) {
    for (Member participant : participants) {
      if (participant.capability(CandidateModel.class).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void pairUp(Sort sort, List<Term> shared) {
    TermIndex terms = paired.computeIfAbsent(sort, key -> new TermIndex());
    for (int i = 0; i < shared.size(); i++) {
      if (shared.get(i).sort().equals(sort) && terms.addIfNew(shared.get(i))) {
        for (int j = 0; j < terms.size() - 1; j++) {
          unjudged.add(terms.term(j));
          unjudged.add(shared.get(i));
        }
      }
    }
  }

  /**
   * The authorities' partition in a member's numbers. Notes where it splits one of the member's
   * classes.
   */
  private int[] propose(Member member, Map<Sort, Member> authorities, int[][] partitions) {
    List<Term> shared = member.sharedTerms();
    int[] own = partitions[member.index()];
    int[] proposed = own.clone();
    for (int term = 0; term < own.length; term++) {
      Member authority = authorities.get(shared.get(term).sort());
      if (authority != null && !authority.equals(member)) {
        List<Term> theirs = authority.sharedTerms();
        proposed[term] =
            shared.indexOf(
                theirs.get(partitions[authority.index()][theirs.indexOf(shared.get(term))]));
      }
    }
    nameClassesByLeast(proposed);
    for (int term = 0; term < own.length; term++) {
      if (proposed[term] != proposed[own[term]]) {
        dispute(shared.get(own[term]), shared.get(term));
      }
    }
    return proposed;
  }

  private static void nameClassesByLeast(int[] classes) {
    int[] least = new int[classes.length];
    for (int term = classes.length - 1; term >= 0; term--) {
      least[classes[term]] = term;
    }
    for (int term = 0; term < classes.length; term++) {
      classes[term] = least[classes[term]];
    }
  }

  private void collectObjections(Member member, int[] own, int[] proposed) {
    if (Arrays.equals(own, proposed)) {
      return;
    }
    List<Term> shared = member.sharedTerms();
    member
        .capability(CandidateModel.class)
        .orElseThrow()
        .objections(
            own,
            proposed,
            new PairSink() {
              @Override
              public void add(int one, int other) {
                dispute(shared.get(one), shared.get(other));
              }
            });
  }

  private void dispute(Term one, Term other) {
    if (pairs.size() < 2L * roundSize) {
      pairs.add(one);
      pairs.add(other);
    }
  }
}
