package dev.entente.theory.arrays;

import dev.entente.api.option.Option;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.arrays.model.SortSizes;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.EGraphTheory;
import dev.entente.theory.euf.extension.Extension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The theory of arrays, named {@code arrays}: {@code select}, {@code store}, and constant arrays,
 * which hold one element at every index. Arrays are <em>extensional</em>: they are equal if they
 * have the same element at every index.
 *
 * <p>It extends the e-graph, and decides uninterpreted functions too, so it has the options and the
 * preprocessors of {@link EufTheory}.
 */
public final class ArraysTheory implements EGraphTheory {
  /** The fewest stores at numerals that are read as a table. */
  public static final Option<Long> TABLE_SIZE =
      Option.integer(
          "arrays.table-size",
          16,
          0,
          Integer.MAX_VALUE,
          "The fewest stores in a chain, all at numerals, that are read in one step as a table; 0 to read through each store in turn.");

  private final Theory euf = new EufTheory();

  /** The theory; it has no state. */
  public ArraysTheory() {}

  @Override
  public String name() {
    return "arrays";
  }

  @Override
  public String description() {
    return "extensional arrays and uninterpreted functions, by splitting on demand";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(euf.options());
    options.add(TABLE_SIZE);
    return options;
  }

  @Override
  public List<Signature> signatures() {
    return List.of(Signatures.ARRAYS, Signatures.UNINTERPRETED);
  }

  @Override
  public int cost() {
    return 40;
  }

  /** Besides the finite array sorts: declared sorts, which constant arrays can make finite. */
  @Override
  public boolean bounds(Sort sort) {
    return signatures().contains(sort.signature()) && SortSizes.least(sort) != Domains.INFINITE;
  }

  @Override
  public boolean enforcesDistinct() {
    return true;
  }

  @Override
  public List<Preprocessor> preprocessors() {
    return euf.preprocessors();
  }

  /** A witness is a leaf: it need not be congruent, and its arrays need not be told apart. */
  @Override
  public boolean isOpaque(Term application) {
    return ArrayNodes.isWitness(application);
  }

  @Override
  public Extension newExtension(EGraph graph, TheoryContext context) {
    return new ArraySolver(graph, context);
  }

  @Override
  public Optional<Justifier> justifier() {
    return Optional.of(ArrayJustifier.INSTANCE);
  }
}
