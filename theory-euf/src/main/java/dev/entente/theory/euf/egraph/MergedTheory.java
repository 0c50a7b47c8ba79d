package dev.entente.theory.euf.egraph;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.euf.extension.EGraphTheory;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Presents several theories that extend the e-graph, such as arrays and uninterpreted functions, as
 * one theory. Its solver runs them all on a single e-graph, so they see each other's equalities at
 * once and need no combination. Its signatures, options and preprocessors are those of its parts
 * together.
 */
public final class MergedTheory implements Theory {
  /** Each is an {@link EGraphTheory} or {@link EufTheory}. */
  private final List<Theory> parts;

  private final List<Signature> signatures;

  /** The terms whose subterms are known to be covered, so that a long chain is walked only once. */
  private final Set<Term> coveredInside = ConcurrentHashMap.newKeySet();

  private MergedTheory(List<Theory> parts, List<Signature> signatures) {
    this.parts = parts;
    this.signatures = signatures;
  }

  /**
   * The two theories as one. There is none unless both run on an e-graph, and have no signature in
   * common but that of uninterpreted functions.
   */
  public static Optional<Theory> of(Theory one, Theory other) {
    List<Theory> parts = new ArrayList<>(partsOf(one));
    parts.addAll(partsOf(other));
    Set<Signature> signatures = new LinkedHashSet<>();
    Theory euf = null;
    boolean extensionHasFunctions = false;
    for (Theory part : parts) {
      if (part instanceof EufTheory) {
        euf = part;
      } else if (part instanceof EGraphTheory) {
        extensionHasFunctions |= part.signatures().contains(Signatures.UNINTERPRETED);
      } else {
        return Optional.empty();
      }
      for (Signature signature : part.signatures()) {
        if (!signatures.add(signature) && !signature.equals(Signatures.UNINTERPRETED)) {
          return Optional.empty();
        }
      }
    }
    if (extensionHasFunctions) {
      parts.remove(euf);
    }
    return Optional.of(
        parts.size() == 1
            ? parts.get(0)
            : new MergedTheory(List.copyOf(parts), List.copyOf(signatures)));
  }

  private static List<Theory> partsOf(Theory theory) {
    return theory instanceof MergedTheory merged ? merged.parts : List.of(theory);
  }

  @Override
  public String name() {
    StringJoiner name = new StringJoiner("+");
    for (Theory part : parts) {
      name.add(part.name());
    }
    return name.toString();
  }

  @Override
  public List<Signature> signatures() {
    return signatures;
  }

  @Override
  public String description() {
    return name() + " on one e-graph";
  }

  @Override
  public List<Option<?>> options() {
    Set<Option<?>> options = new LinkedHashSet<>();
    for (Theory part : parts) {
      options.addAll(part.options());
    }
    return List.copyOf(options);
  }

  @Override
  public List<Options> variations() {
    List<Options> variations = new ArrayList<>();
    for (Theory part : parts) {
      variations.addAll(part.variations());
    }
    return variations;
  }

  @Override
  public List<Preprocessor> preprocessors() {
    List<Preprocessor> preprocessors = new ArrayList<>();
    for (Theory part : parts) {
      preprocessors.addAll(part.preprocessors());
    }
    return preprocessors;
  }

  @Override
  public int cost() {
    int cost = 0;
    for (Theory part : parts) {
      cost = Math.max(cost, part.cost());
    }
    return cost;
  }

  /**
   * Minimal conflicts are not among them: two parts' conflicts need not add up to a minimal one.
   */
  @Override
  public Set<Trait> traits() {
    Set<Trait> traits = EnumSet.of(Trait.CONVEX, Trait.DEDUCTION_COMPLETE, Trait.SELF_CONTAINED);
    boolean prunesEarly = false;
    for (Theory part : parts) {
      traits.retainAll(part.traits());
      prunesEarly |= part.traits().contains(Trait.PRUNES_EARLY);
    }
    if (prunesEarly) {
      traits.add(Trait.PRUNES_EARLY);
    }
    return traits;
  }

  @Override
  public boolean bounds(Sort sort) {
    for (Theory part : parts) {
      if (part.bounds(sort)) {
        return true;
      }
    }
    return false;
  }

  /** Asks the part that owns the term, and the owner of each term that it nests of another part. */
  @Override
  public boolean covers(Term term) {
    Set<Term> seen = new HashSet<>();
    List<Term> waiting = new ArrayList<>(List.of(term));
    boolean covered = ownerOf(term).covers(term);
    while (covered && !waiting.isEmpty()) {
      Term application = waiting.remove(waiting.size() - 1);
      for (Term argument : application.arguments()) {
        if (!argument.isVariable() && signatures.contains(argument.symbol().signature())) {
          Theory owner = ownerOf(argument);
          covered &= owner.equals(ownerOf(application)) || owner.covers(argument);
          if (!coveredInside.contains(argument) && seen.add(argument)) {
            waiting.add(argument);
          }
        }
      }
    }
    if (covered) {
      coveredInside.addAll(seen);
    }
    return covered;
  }

  @Override
  public Term encode(Term atom, Rewriter rewriter) {
    return ownerOf(atom).encode(atom, rewriter);
  }

  /** An equality is owned by its sort's theory. The first part stands in for a missing owner. */
  private Theory ownerOf(Term term) {
    Signature signature =
        term.is(Core.EQ) ? term.argument(0).sort().signature() : term.symbol().signature();
    for (Theory part : parts) {
      if (part.signatures().contains(signature)) {
        return part;
      }
    }
    return parts.get(0);
  }

  @Override
  public Optional<Theory> mergedWith(Theory other) {
    return of(this, other);
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return CongruenceSolver.of(parts, context);
  }
}
