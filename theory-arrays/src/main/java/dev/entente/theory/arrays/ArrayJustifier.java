package dev.entente.theory.arrays;

import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.Domains;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.ProofCase;
import dev.entente.theory.arrays.graph.ArrayNodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Justifies the lemmas and the rewriting of arrays, by McCarthy's axioms, extensionality, and the
 * axiom of constant arrays.
 *
 * <p>Each read is followed down through the stores that its array equals. Only when that yields
 * nothing new do two different arrays get a witness, and only after that is a read carried up to
 * the stores that are made of its array.
 */
final class ArrayJustifier implements Justifier {
  static final Justifier INSTANCE = new ArrayJustifier();

  private ArrayJustifier() {}

  @Override
  public Optional<String> nameInAxioms(FunctionSymbol internal) {
    return ArrayNodes.isWitness(internal) ? Optional.of("@diff") : Optional.empty();
  }

  @Override
  public void instantiate(ProofCase open) {
    List<Term> terms = open.terms();
    Map<Term, List<Term>> byClass = new HashMap<>();
    Map<Term, List<Term>> byInnerClass = new HashMap<>();
    List<Term> reads = new ArrayList<>();
    boolean added = false;
    for (Term term : terms) {
      if (term.is(ArrayAccess.STORE) || term.symbol() instanceof ConstantArray) {
        group(byClass, open.representative(term)).add(term);
      }
      if (term.is(ArrayAccess.STORE)) {
        group(byInnerClass, open.representative(term.argument(0))).add(term);
      } else if (term.is(ArrayAccess.SELECT)) {
        reads.add(term);
      } else if (ArrayNodes.isWitness(term)) {
        added |= separate(open, term.argument(0), term.argument(1));
      }
    }
    added = added || read(open, reads, byClass);
    added = added || separateDifferentArrays(open);
    added = added || read(open, reads, byInnerClass);
    added = added || readOwnIndices(open, terms);
    if (!added) {
      readConstantArrays(open, terms);
      placeWitness(open, reads);
    }
  }

  private static List<Term> group(Map<Term, List<Term>> groups, Term key) {
    groups.putIfAbsent(key, new ArrayList<>());
    return Objects.requireNonNull(groups.get(key));
  }

  /** Reads, at the index of each read, the stores and constant arrays that go with its array. */
  private static boolean read(ProofCase open, List<Term> reads, Map<Term, List<Term>> arrays) {
    boolean added = false;
    for (Term read : reads) {
      for (Term array : arrays.getOrDefault(open.representative(read.argument(0)), List.of())) {
        added |= read(open, array, read.argument(1));
      }
    }
    return added;
  }

  private static boolean read(ProofCase open, Term array, Term index) {
    if (!array.is(ArrayAccess.STORE)) {
      Term element = array.argument(0);
      Term finds = Terms.eq(Terms.select(array, index), element);
      return open.addAxiom("const", List.of(element, index), List.of(finds), List.of());
    }
    Term written = array.argument(1);
    if (open.representative(written).equals(open.representative(index))) {
      Term finds = Terms.eq(Terms.select(array, written), array.argument(2));
      return open.addAxiom("selectstore1", array.arguments(), List.of(finds), List.of());
    }
    Term inner = array.argument(0);
    Term passes = Terms.eq(Terms.select(array, index), Terms.select(inner, index));
    return open.addAxiom(
        "selectstore2",
        List.of(inner, written, array.argument(2), index),
        List.of(passes, Terms.eq(written, index)),
        List.of());
  }

  private static boolean readOwnIndices(ProofCase open, List<Term> terms) {
    boolean added = false;
    for (Term term : terms) {
      added |= term.is(ArrayAccess.STORE) && read(open, term, term.argument(1));
    }
    return added;
  }

  private static boolean separateDifferentArrays(ProofCase open) {
    boolean added = false;
    for (Term equality : open.disequalities()) {
      if (equality.argument(0).sort().isArray()) {
        added |= separate(open, equality.argument(0), equality.argument(1));
      }
    }
    return added;
  }

  private static boolean separate(ProofCase open, Term one, Term other) {
    Term witness = ArrayNodes.witness(one, other);
    Term agree = Terms.eq(Terms.select(one, witness), Terms.select(other, witness));
    return open.addAxiom(
        "extdiff", List.of(one, other), List.of(Terms.eq(one, other)), List.of(agree));
  }

  /**
   * Reads each constant array where no store writes, as far as there is a term for such an index.
   */
  private static void readConstantArrays(ProofCase open, List<Term> terms) {
    for (Term constant : terms) {
      if (constant.symbol() instanceof ConstantArray) {
        for (Term index : unwrittenIndices(open, constant, terms)) {
          read(open, constant, index);
        }
      }
    }
  }

  /**
   * If the other indices that are read may be all the values of a witness's sort, asks whether the
   * witness is one of them. The theory of that sort refutes the case that it is none.
   */
  private static void placeWitness(ProofCase open, List<Term> reads) {
    Map<Term, Term> indices = new LinkedHashMap<>();
    for (Term read : reads) {
      if (!ArrayNodes.isWitness(read.argument(1))) {
        indices.putIfAbsent(open.representative(read.argument(1)), read.argument(1));
      }
    }
    for (Term read : reads) {
      Term witness = read.argument(1);
      if (indices.containsKey(open.representative(witness))
          || Domains.UNBOUNDED.size(witness.sort()) > indices.size()) {
        continue;
      }
      for (Term index : indices.values()) {
        if (index.sort().equals(witness.sort()) && open.split(Terms.eq(witness, index))) {
          return;
        }
      }
    }
  }

  /** A number above all written indices; or else one more value than there are stores. */
  private static List<Term> unwrittenIndices(ProofCase open, Term constant, List<Term> terms) {
    Sort sort = constant.sort().parameters().get(0);
    Set<Term> written = new LinkedHashSet<>();
    for (Term term : terms) {
      if (term.is(ArrayAccess.STORE) && term.sort().equals(constant.sort())) {
        written.add(term.argument(1));
      }
    }
    List<Term> indices = new ArrayList<>();
    if (sort.isNumeric()) {
      Term greatest = Terms.numeral(Rational.ZERO, sort);
      for (Term index : written) {
        greatest = Terms.ite(Terms.le(greatest, index), index, greatest);
      }
      indices.add(Terms.add(greatest, Terms.numeral(Rational.ONE, sort)));
    } else if (sort.withComponents().stream().noneMatch(ArrayJustifier::isDeclared)) {
      for (int i = 0; i <= written.size() && i < Domains.UNBOUNDED.size(sort); i++) {
        indices.add(Domains.UNBOUNDED.value(sort, i));
      }
    } else {
      indices.add(ArrayNodes.witness(constant, constant));
      // One term of each class will do. The reads made here are left out, or they would never end.
      Set<Term> classes = new HashSet<>();
      for (Term term : terms) {
        if (term.sort().equals(sort)
            && !isReadOfConstantArray(term)
            && classes.add(open.representative(term))) {
          indices.add(term);
        }
      }
    }
    return indices;
  }

  private static boolean isReadOfConstantArray(Term term) {
    return term.is(ArrayAccess.SELECT) && term.argument(0).symbol() instanceof ConstantArray;
  }

  private static boolean isDeclared(Sort sort) {
    return sort.signature().equals(Signatures.UNINTERPRETED);
  }
}
