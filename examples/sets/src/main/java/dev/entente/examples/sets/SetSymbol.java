package dev.entente.examples.sets;

import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The functions and predicates on sets. */
public enum SetSymbol implements Symbol {
  SINGLETON,
  INSERT,
  UNION,
  INTER,
  MINUS,
  MEMBER,
  SUBSET,
  CARD,

  /**
   * The cardinality of a region of a Venn diagram, which only lemmas mention. It is a defined
   * symbol, and so a variable of arithmetic alone: no combination has to compare regions' sizes.
   */
  REGION_SIZE;

  @Override
  public String spelling() {
    return "set." + name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Signature signature() {
    return Sets.SIGNATURE;
  }

  @Override
  public Rank rank(List<Sort> given) {
    Sort last = given.isEmpty() ? Sort.BOOL : given.get(given.size() - 1);
    Sort set = this == SINGLETON ? Sets.of(last) : last;
    if (!Sets.isSet(set)) {
      throw new SortException("the last argument of " + spelling() + " must be a set");
    }
    Sort element = Sets.elementOf(set);
    return switch (this) {
      case SINGLETON -> Rank.uniform(1, element, set);
      case INSERT -> {
        int count = Math.max(1, given.size() - 1);
        List<Sort> parameters = new ArrayList<>(Collections.nCopies(count, element));
        parameters.add(set);
        yield new Rank(parameters, set);
      }
      case UNION, INTER, MINUS -> Rank.uniform(2, set, set);
      case MEMBER -> new Rank(List.of(element, set), Sort.BOOL);
      case SUBSET -> Rank.uniform(2, set, Sort.BOOL);
      case CARD, REGION_SIZE -> Rank.uniform(1, set, Sort.INT);
    };
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    Term first = values.get(0);
    Term last = values.get(values.size() - 1);
    Set<Term> ofLast = new HashSet<>(Sets.inserted(last));
    List<Term> ofFirst = new ArrayList<>(Sets.inserted(first));
    return switch (this) {
      case SINGLETON -> Sets.holding(Sets.of(first.sort()), values);
      case INSERT, UNION -> {
        ofLast.addAll(this == UNION ? ofFirst : values.subList(0, values.size() - 1));
        yield Sets.holding(last.sort(), ofLast);
      }
      case INTER, MINUS -> {
        ofFirst.removeIf(element -> ofLast.contains(element) == (this == MINUS));
        yield Sets.holding(last.sort(), ofFirst);
      }
      case MEMBER -> Terms.bool(ofLast.contains(first));
      case SUBSET -> Terms.bool(ofLast.containsAll(ofFirst));
      case CARD, REGION_SIZE -> Terms.integer(ofLast.size());
    };
  }

  /** The solver meets neither a singleton nor a subset. */
  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    if (this == SUBSET) {
      Term surplus = rewriter.apply(MINUS, application.arguments());
      return rewriter.apply(Core.EQ, surplus, Sets.holding(surplus.sort(), List.of()));
    }
    return this == SINGLETON
        ? Sets.holding(application.sort(), application.arguments())
        : application;
  }

  @Override
  public boolean isDefined() {
    return this == REGION_SIZE;
  }

  /** The lemmas that mention a region's size say the rest. */
  @Override
  public Optional<Term> definition(Term application) {
    return isDefined() ? Optional.of(Terms.ge(application, Terms.integer(0))) : Optional.empty();
  }
}
