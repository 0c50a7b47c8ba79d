package dev.entente.combination.common;

import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.combination.common.purification.Purification;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The result of purifying a list of atoms: which theory decides which atoms, and which terms the
 * theories share. It serves to show and study a problem, as {@code entente lab purify} does. The
 * division is the one that Nelson-Oppen and the textbook forms of Delayed Theory Combination use.
 *
 * <p>No term is renamed. In {@code f(x) <= 3}, arithmetic treats {@code f(x)} itself as a variable.
 *
 * @param parts for the name of each theory, the atoms that it decides; an interface equality is in
 *     several
 * @param interfaceVariables the terms that more than one theory sees
 */
public record Purified(Map<String, List<Term>> parts, List<Term> interfaceVariables) {
  /** Purifies atoms that have been through a {@link Rewriter}. */
  public static Purified of(List<Term> atoms, List<Theory> theories) {
    Map<String, List<Term>> parts = new LinkedHashMap<>();
    List<List<Term>> byMember = new ArrayList<>();
    for (Theory theory : theories) {
      byMember.add(new ArrayList<>());
      parts.put(theory.name(), Collections.unmodifiableList(byMember.get(byMember.size() - 1)));
    }
    Set<Term> shared = new LinkedHashSet<>();
    Purification purification =
        new Purification(
            theories,
            false,
            new Purification.Observer() {
              @Override
              public void routed(int member, Term atom, int variable) {
                byMember.get(member).add(atom);
              }

              @Override
              public void shared(int member, Term term) {
                shared.add(term);
              }
            });
    for (int i = 0; i < atoms.size(); i++) {
      purification.add(atoms.get(i), i);
    }
    purification.run();
    return new Purified(Collections.unmodifiableMap(parts), List.copyOf(shared));
  }
}
