package dev.entente.solver.enumeration;

import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Shrinks a model to a few atoms whose values make some formulas true, whatever the other atoms
 * are. Those literals are an <em>implicant</em>: if p and q are both true, p alone is enough for
 * {@code p or q}. {@link Enumeration} uses implicants so that each assignment that it lists covers
 * many models.
 *
 * <p>The method starts with the value of every atom <em>known</em>, and forgets one atom after
 * another. A connective stays known for as long as its known arguments settle its value; an atom is
 * kept if a formula would otherwise become unknown. So no atom of the result can be left out.
 */
final class Implicants {
  /** The formulas and their parts down to the atoms, as they are written. Parts come first. */
  private final TermIndex nodes = new TermIndex();

  private final List<IntList> parents = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();

  /** The atoms of the formulas, in the order of their first occurrence. */
  private final List<Term> atoms = new ArrayList<>();

  private final BitSet roots = new BitSet();

  private final BitSet values = new BitSet();
  private final BitSet unknown = new BitSet();

  /** The nodes that must stay known. */
  private final BitSet needed = new BitSet();

  /** For each node, how many of its known arguments settle it alone, as true does a disjunction. */
  private final IntList decidingArguments = new IntList();

  private final IntList forgotten = new IntList();
  private final IntList weakened = new IntList();

  Implicants(List<Term> formulas) {
    TermWalk<Integer> walk =
        new TermWalk<>() {
          @Override
          protected int childCount(Term term) {
            return Atoms.isConnective(term) ? term.arity() : 0;
          }

          @Override
          protected Integer leave(Term term) {
            int node = nodes.add(term);
            terms.add(term);
            parents.add(new IntList());
            for (int i = 0; i < childCount(term); i++) {
              parents.get(known(term.argument(i))).add(node);
              parents.get(known(term.argument(i))).add(i);
            }
            if (!Atoms.isConnective(term)) {
              atoms.add(term);
            }
            return node;
          }
        };
    for (Term formula : formulas) {
      roots.set(walk.valueOf(formula));
    }
  }

  /**
   * Atoms that suffice in a model of the formulas.
   *
   * @param given atoms that are known anyway; they are left out of the result
   * @param unwanted atoms to do without if there is a choice
   */
  Set<Term> in(Model model, Set<Term> given, Set<Term> unwanted) {
    load(model.evaluate(terms));
    for (boolean firstPass : new boolean[] {true, false}) {
      for (int i = atoms.size() - 1; i >= 0; i--) {
        Term atom = atoms.get(i);
        if (unwanted.contains(atom) == firstPass && !given.contains(atom)) {
          forgetIfSpare(nodes.find(atom));
        }
      }
    }
    Set<Term> kept = new LinkedHashSet<>();
    for (Term atom : atoms) {
      if (!unknown.get(nodes.find(atom)) && !given.contains(atom)) {
        kept.add(atom);
      }
    }
    return kept;
  }

  private void load(List<Term> truthValues) {
    unknown.clear();
    needed.clear();
    needed.or(roots);
    decidingArguments.clear();
    decidingArguments.growTo(terms.size(), 0);
    for (int node = 0; node < terms.size(); node++) {
      values.set(node, truthValues.get(node).isTrue());
      IntList uses = parents.get(node);
      for (int i = 0; i < uses.size(); i += 2) {
        if (settles(node, uses.get(i), uses.get(i + 1))) {
          decidingArguments.set(uses.get(i), decidingArguments.get(uses.get(i)) + 1);
        }
      }
    }
    for (int node = terms.size() - 1; node >= 0; node--) {
      IntList uses = parents.get(node);
      for (int i = 0; i < uses.size(); i += 2) {
        if (needed.get(uses.get(i)) && needsAllArguments(uses.get(i))) {
          needed.set(node);
        }
      }
    }
  }

  private boolean settles(int argument, int parent, int index) {
    Term term = terms.get(parent);
    boolean wantsTrue = term.is(Core.OR) || (term.is(Core.IMPLIES) && index == term.arity() - 1);
    return isJunction(term) && values.get(argument) == wantsTrue;
  }

  private static boolean isJunction(Term term) {
    return term.is(Core.AND) || term.is(Core.OR) || term.is(Core.IMPLIES);
  }

  private boolean needsAllArguments(int node) {
    Term term = terms.get(node);
    return isJunction(term) ? values.get(node) == term.is(Core.AND) : !term.is(Core.ITE);
  }

  private void forgetIfSpare(int atom) {
    forgotten.clear();
    weakened.clear();
    boolean spare = forget(atom);
    for (int next = 0; spare && next < forgotten.size(); next++) {
      int node = forgotten.get(next);
      IntList uses = parents.get(node);
      for (int i = 0; spare && i < uses.size(); i += 2) {
        int parent = uses.get(i);
        if (settles(node, parent, uses.get(i + 1))) {
          decidingArguments.set(parent, decidingArguments.get(parent) - 1);
          weakened.add(parent);
        }
        spare = unknown.get(parent) || staysKnown(parent) || forget(parent);
      }
    }
    while (!spare && !forgotten.isEmpty()) {
      unknown.clear(forgotten.pop());
    }
    while (!spare && !weakened.isEmpty()) {
      int parent = weakened.pop();
      decidingArguments.set(parent, decidingArguments.get(parent) + 1);
    }
  }

  /** Makes a node unknown, and tells whether that may be. */
  private boolean forget(int node) {
    unknown.set(node);
    forgotten.add(node);
    return !needed.get(node);
  }

  /** Whether a connective is still settled, now that one of its arguments is unknown. */
  private boolean staysKnown(int node) {
    Term term = terms.get(node);
    if (!term.is(Core.ITE)) {
      return decidingArguments.get(node) > 0;
    }
    int condition = nodes.find(term.argument(0));
    int then = nodes.find(term.argument(1));
    int otherwise = nodes.find(term.argument(2));
    return unknown.get(condition)
        ? !unknown.get(then) && !unknown.get(otherwise) && values.get(then) == values.get(otherwise)
        : !unknown.get(values.get(condition) ? then : otherwise);
  }
}
