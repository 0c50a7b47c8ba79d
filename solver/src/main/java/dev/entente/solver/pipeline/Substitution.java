package dev.entente.solver.pipeline;

import dev.entente.api.internal.ModelCompletion;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.solver.limits.StopPoller;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Records the constants that preprocessing has eliminated, each with its <em>definition</em>: the
 * term that stands for it. It replaces those constants in later formulas, and lets a model compute
 * their values from the definitions.
 *
 * <p>Invariant: a definition may mention other eliminated constants, but never in a cycle. A
 * proposed definition that would close a cycle is dropped.
 */
final class Substitution {
  private static final int UNVISITED = 0;
  private static final int ON_PATH = 1;
  private static final int FINISHED = 2;

  private final Rewriter rewriter;
  private final StopPoller poller;

  /** A definition, and how many there were before it. */
  private static final class Definition {
    final Term term;
    final int number;

    Definition(Term term, int number) {
      this.term = term;
      this.number = number;
    }
  }

  /** It only grows, so a model on another thread can read the part that it was made with. */
  private final Map<Term, Definition> definitions = new ConcurrentHashMap<>();

  /** The uninterpreted symbols that definitions may mention. */
  private final Set<Symbol> mentioned = new HashSet<>();

  private Images images = new Images();

  Substitution(Rewriter rewriter, StopPoller poller) {
    this.poller = poller;
    this.rewriter = rewriter;
  }

  /** The term without any eliminated constant, rewritten. */
  Term apply(Term term) {
    return definitions.isEmpty() ? term : images.valueOf(term);
  }

  /** The images under the definitions so far. Those that it has made outlast later definitions. */
  TermWalk<Term> images() {
    return images;
  }

  boolean eliminates(Term constant) {
    return definitions.containsKey(constant);
  }

  /** Adds the definitions that close no cycle, and tells how many those are. */
  int extend(Map<Term, Term> proposed) {
    Map<Term, Term> acyclic = new LinkedHashMap<>(proposed);
    TermIndex terms = new TermIndex();
    IntList states = new IntList();
    for (Term constant : proposed.keySet()) {
      breakCycles(constant, acyclic, terms, states);
    }
    if (!acyclic.isEmpty()) {
      for (Map.Entry<Term, Term> entry : acyclic.entrySet()) {
        definitions.put(entry.getKey(), new Definition(entry.getValue(), definitions.size()));
      }
      for (int i = 0; i < terms.size(); i++) {
        if (terms.term(i).symbol() instanceof FunctionSymbol function) {
          mentioned.add(function);
        }
      }
      images = new Images();
    }
    return acyclic.size();
  }

  /**
   * Searches depth first through arguments and definitions. When the search meets its own path, it
   * has found a cycle, and drops the last definition on that path.
   */
  private void breakCycles(Term root, Map<Term, Term> edges, TermIndex terms, IntList states) {
    IntList path = new IntList();
    IntList nextChild = new IntList();
    Term next = root;
    while (next != null || !path.isEmpty()) {
      poller.step();
      if (next != null) {
        int node = terms.add(next);
        states.growTo(node + 1, UNVISITED);
        if (states.get(node) == UNVISITED) {
          states.set(node, ON_PATH);
          path.add(node);
          nextChild.add(0);
        } else if (states.get(node) == ON_PATH) {
          while (edges.remove(terms.term(path.last())) == null) {
            states.set(path.pop(), UNVISITED);
            nextChild.pop();
          }
        }
        next = null;
        continue;
      }
      Term term = terms.term(path.last());
      int index = nextChild.pop();
      if (index < term.arity()) {
        next = term.argument(index);
      } else if (index == 0) {
        next = edges.get(term);
      }
      if (next == null) {
        states.set(path.pop(), FINISHED);
      } else {
        nextChild.add(index + 1);
      }
    }
  }

  /** What gives a model the values of the constants eliminated so far, and the given vocabulary. */
  ModelCompletion completion(Vocabulary vocabulary) {
    return new Snapshot(definitions, mentioned, vocabulary);
  }

  /** A model keeps this, so it must not refer to the pipeline. */
  private static final class Snapshot implements ModelCompletion {
    private final Map<Term, Definition> definitions;
    private final int count;
    private final Set<Symbol> mentioned;
    private final Vocabulary vocabulary;
    private final Vocabulary.@Nullable Entry listed;

    Snapshot(Map<Term, Definition> definitions, Set<Symbol> mentioned, Vocabulary vocabulary) {
      this.definitions = definitions;
      this.mentioned = mentioned;
      this.vocabulary = vocabulary;
      count = definitions.size();
      listed = vocabulary.snapshot();
    }

    @Override
    public boolean keeps(Symbol symbol) {
      return vocabulary.contains(symbol) || mentioned.contains(symbol);
    }

    @Override
    public Optional<Term> definition(Term constant) {
      Definition definition = definitions.get(constant);
      return definition != null && definition.number < count
          ? Optional.of(definition.term)
          : Optional.empty();
    }

    @Override
    public List<Term> listedTerms() {
      return Vocabulary.Entry.terms(listed);
    }
  }

  /** Treats an eliminated constant as the parent of its definition. */
  private final class Images extends TermTransformation {
    @Override
    protected int childCount(Term term) {
      return term.arity() == 0 && definitions.containsKey(term) ? 1 : term.arity();
    }

    @Override
    protected Term child(Term term, int index) {
      return term.arity() == 0
          ? Objects.requireNonNull(definitions.get(term)).term
          : term.argument(index);
    }

    @Override
    protected Term leave(Term term) {
      poller.step();
      if (term.arity() == 0) {
        Definition definition = definitions.get(term);
        return definition == null ? term : known(definition.term);
      }
      Term image = super.leave(term);
      return image.equals(term) ? term : image.symbol().rewrite(image, rewriter);
    }
  }
}
