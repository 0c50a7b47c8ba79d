package dev.entente.smtlib;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.smtlib.writing.Identifiers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Writes one term as SMT-LIB, without recursion. Terms share subterms, so a term can be
 * exponentially larger as a tree than as a graph; in that case {@code let} names the shared
 * subterms.
 */
final class TermWriter {
  /** A tree is written out if it has at most this many nodes for each node of the graph. */
  private static final int MAX_GROWTH = 8;

  private final StringBuilder text = new StringBuilder();
  private final TermMap<String> abbreviations = new TermMap<>();

  private String asTree(Term term) {
    append(term);
    return text.toString();
  }

  /**
   * The term's text. It has no {@code let} if the tree has at most {@code toleratedNodes} nodes, or
   * is not much larger than the graph.
   */
  String write(Term root, long toleratedNodes) {
    if (root.arity() == 0) {
      return leaf(root);
    }
    List<Term> subterms = root.subterms();
    TermIndex index = new TermIndex();
    int[] uses = new int[subterms.size()];
    long[] treeSizes = new long[subterms.size()];
    String prefix = "?t";
    for (Term subterm : subterms) {
      long size = 1;
      for (int i = 0; i < subterm.arity(); i++) {
        int argument = index.find(subterm.argument(i));
        uses[argument]++;
        size += treeSizes[argument];
      }
      treeSizes[index.add(subterm)] = Math.min(size, Integer.MAX_VALUE);
      String spelling = subterm.isNumeral() ? "" : subterm.symbol().spelling();
      if (spelling.startsWith(prefix)) {
        prefix = "?t" + "_".repeat(spelling.length() - 1);
      }
    }
    if (treeSizes[index.find(root)]
        <= Math.max(toleratedNodes, (long) MAX_GROWTH * subterms.size())) {
      return asTree(root);
    }
    for (int i = 0; i < uses.length; i++) {
      Term subterm = subterms.get(i);
      if (uses[i] > 1 && subterm.arity() > 0) {
        String name = prefix + abbreviations.size();
        text.append("(let ((").append(name).append(' ');
        append(subterm);
        text.append(")) ");
        abbreviations.put(subterm, name);
      }
    }
    append(root);
    return text.append(")".repeat(abbreviations.size())).toString();
  }

  private void append(Term root) {
    Deque<Term> open = new ArrayDeque<>();
    IntList written = new IntList();
    for (Term next = root; ; ) {
      String abbreviation = abbreviations.get(next);
      if (abbreviation != null) {
        text.append(abbreviation);
      } else if (next.arity() == 0) {
        text.append(leaf(next));
      } else {
        text.append('(').append(Identifiers.of(next));
        open.push(next);
        written.add(0);
      }
      while (!open.isEmpty() && written.last() == open.element().arity()) {
        text.append(')');
        open.pop();
        written.pop();
      }
      if (open.isEmpty()) {
        return;
      }
      next = open.element().argument(written.last());
      written.add(written.pop() + 1);
      text.append(' ');
    }
  }

  private static String leaf(Term term) {
    if (term.isNumeral()) {
      return number(term.number(), term.sort().isReal() ? ".0" : "");
    }
    if (term.symbol().isValue()
        && term.symbol().declaration().isEmpty()
        && term.symbol().spelling().startsWith("#")) {
      return term.symbol().spelling();
    }
    if (term.is(Core.AND) || term.is(Core.OR)) {
      return String.valueOf(term.is(Core.AND));
    }
    return Identifiers.of(term);
  }

  private static String number(Rational value, String suffix) {
    String size = value.numerator().abs() + suffix;
    if (!value.isInteger()) {
      size = "(/ " + size + " " + value.denominator() + suffix + ")";
    }
    return value.signum() < 0 ? "(- " + size + ")" : size;
  }
}
