package dev.entente.api.kit;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Interpolator;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Trait;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The base of a decorator: a theory that wraps another, and differs from it only in the solvers
 * that it creates. It is not {@link Theory#mergedWith merged} with other theories, since that would
 * bypass its solvers.
 */
public abstract class ForwardingTheory implements Theory {
  private final Theory base;

  /** Decorates the given theory. */
  protected ForwardingTheory(Theory base) {
    this.base = base;
  }

  /** The theory that is decorated. */
  public final Theory base() {
    return base;
  }

  @Override
  public String name() {
    return base.name();
  }

  @Override
  public String description() {
    return base.description();
  }

  @Override
  public List<Option<?>> options() {
    return base.options();
  }

  @Override
  public List<Options> variations() {
    return base.variations();
  }

  @Override
  public int cost() {
    return base.cost();
  }

  @Override
  public List<Signature> signatures() {
    return base.signatures();
  }

  @Override
  public Set<Trait> traits() {
    return base.traits();
  }

  @Override
  public boolean covers(Term term) {
    return base.covers(term);
  }

  @Override
  public boolean includes(Theory other) {
    return base.includes(other);
  }

  @Override
  public boolean paysAsFilter(List<Term> atoms) {
    return base.paysAsFilter(atoms);
  }

  @Override
  public boolean bounds(Sort sort) {
    return base.bounds(sort);
  }

  @Override
  public boolean enforcesDistinct() {
    return base.enforcesDistinct();
  }

  @Override
  public Term encode(Term atom, Rewriter rewriter) {
    return base.encode(atom, rewriter);
  }

  @Override
  public Optional<Justifier> justifier() {
    return base.justifier();
  }

  @Override
  public List<Preprocessor> preprocessors() {
    return base.preprocessors();
  }

  @Override
  public Optional<Interpolator> interpolator() {
    return base.interpolator();
  }
}
