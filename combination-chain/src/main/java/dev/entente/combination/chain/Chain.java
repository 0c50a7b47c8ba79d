package dev.entente.combination.chain;

import dev.entente.api.EntenteException;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A chain of theories, presented as one theory. Each theory in the chain includes the one before,
 * as in equality, difference logic, linear arithmetic; Cotton and Maler write T_1 ⊂ ... ⊂ T_k. The
 * chain decides exactly what its last theory does, and the earlier, cheaper theories only save that
 * theory work. {@link ChainSolver} has the procedure.
 */
class Chain extends ForwardingTheory {
  private final List<Theory> links;

  private Chain(List<Theory> links) {
    super(links.get(links.size() - 1));
    this.links = links;
  }

  /** The chain of the links; a list that does not form a chain is refused, with the reason. */
  static Chain of(List<Theory> links) {
    if (links.isEmpty()) {
      throw new EntenteException("a chain needs at least one theory");
    }
    for (int i = 1; i < links.size(); i++) {
      Theory weaker = links.get(i - 1);
      Theory stronger = links.get(i);
      if (!stronger.includes(weaker)) {
        throw new EntenteException(
            "each theory of a chain must include the one before, but "
                + stronger.name()
                + " does not include "
                + weaker.name()
                + ": "
                + whyNot(weaker, stronger));
      }
    }
    Chain chain = new Chain(List.copyOf(links));
    if (chain.signatures().isEmpty()) {
      throw new EntenteException(
          "a chain cannot end in " + chain.base().name() + ", which interprets no symbol");
    }
    return chain;
  }

  private static String whyNot(Theory before, Theory after) {
    if (before.name().equals(after.name())) {
      return "it is named twice";
    }
    if (before.includes(after)) {
      return "it is the weaker of the two, and must come first";
    }
    for (Signature signature : before.signatures()) {
      if (!after.signatures().contains(signature)) {
        return "it does not interpret the signature " + signature.name();
      }
    }
    return "neither is a fragment of the other";
  }

  /**
   * The same chain, with solvers that run the given theories as its links and assert the six
   * properties.
   */
  final Theory audited(List<Theory> checkedLinks, EngineFactory engine) {
    return new Chain(links) {
      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return new AuditedSolver(checkedLinks, links, engine, context);
      }
    };
  }

  @Override
  public String name() {
    return "chain";
  }

  @Override
  public String description() {
    StringJoiner names = new StringJoiner(", ", "the chain of ", "");
    for (Theory link : links) {
      names.add(link.name());
    }
    return names.toString();
  }

  /**
   * The last link's other traits are lost: the earlier links find conflicts too, and a check breaks
   * off whenever an earlier link propagates.
   */
  @Override
  public Set<Trait> traits() {
    return base().traits().contains(Trait.CONVEX)
        ? Set.of(Trait.PRUNES_EARLY, Trait.CONVEX)
        : Set.of(Trait.PRUNES_EARLY);
  }

  /** The earlier links need the disequality of each pair, so a {@code distinct} is expanded. */
  @Override
  public boolean enforcesDistinct() {
    return false;
  }

  /**
   * An equality between variables or values takes the form that suits its first link, or a link of
   * pure equality would never be given an equality. Any other atom takes the form that suits the
   * last.
   */
  @Override
  public Term encode(Term atom, Rewriter rewriter) {
    if (atom.is(Core.EQ) && isOpaque(atom.argument(0)) && isOpaque(atom.argument(1))) {
      for (Theory link : links) {
        if (link.covers(atom)) {
          return link.encode(atom, rewriter);
        }
      }
    }
    return base().encode(atom, rewriter);
  }

  private boolean isOpaque(Term term) {
    return term.arity() == 0
        || term.isVariable()
        || !signatures().contains(term.symbol().signature());
  }

  @Override
  public List<Preprocessor> preprocessors() {
    List<Preprocessor> all = new ArrayList<>();
    for (Theory link : links) {
      all.addAll(link.preprocessors());
    }
    return all;
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new ChainSolver(links, context);
  }
}
