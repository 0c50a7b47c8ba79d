package dev.entente.testkit;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.multiply;
import static dev.entente.api.term.Terms.numeral;
import static dev.entente.api.term.Terms.select;
import static dev.entente.api.term.Terms.store;
import static dev.entente.api.term.Terms.subtract;

import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.combination.chain.Chains;
import dev.entente.dpll.Dpll;
import dev.entente.theory.arrays.ArraysTheory;
import dev.entente.theory.bv.BitVectorTheory;
import dev.entente.theory.bv.BitVectors;
import dev.entente.theory.datatypes.Datatype;
import dev.entente.theory.datatypes.DatatypeBuilder;
import dev.entente.theory.datatypes.DatatypesTheory;
import dev.entente.theory.datatypes.Selector;
import dev.entente.theory.dl.DlTheory;
import dev.entente.theory.euf.EqTheory;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaTheory;
import dev.entente.theory.lra.LraTheory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Nested;

class BuiltInTheoriesTest {
  private static final Sort U = Sort.declare("U");

  private static List<Term> constants(Sort sort, String names) {
    return Arrays.stream(names.split(" ")).map(name -> constant(name, sort)).toList();
  }

  private static List<Term> equalities(List<Term> terms) {
    List<Term> atoms = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      for (Term other : terms.subList(0, i)) {
        atoms.add(eq(other, terms.get(i)));
      }
    }
    return atoms;
  }

  /** Bounds and equations, as the rewriter leaves them, with coefficients up to the given size. */
  private static List<Term> linear(List<Term> variables, int greatest) {
    Random random = new Random(1);
    Rewriter rewriter = Rewriter.simplifying();
    List<Term> atoms = new ArrayList<>();
    while (atoms.size() < 60) {
      Term[] two = new Term[2];
      for (int i = 0; i < 2; i++) {
        Term variable = variables.get(random.nextInt(variables.size()));
        two[i] = multiply(integer(1L + random.nextInt(greatest)), variable);
      }
      Term left = random.nextInt(4) == 0 ? two[0] : subtract(two[0], two[1]);
      Term right = integer(random.nextInt(5) - 2L);
      Term atom =
          rewriter.rewrite(
              List.of(le(left, right), lt(left, right), eq(left, right)).get(random.nextInt(3)));
      atom = atom.is(Core.NOT) ? atom.argument(0) : atom;
      if (atom.arity() == 2) {
        atoms.add(atom);
      }
    }
    return atoms;
  }

  @Nested
  class Bv extends TheoryContract {
    private final List<Term> words = constants(BitVectors.sort(2), "x y z");

    @Override
    protected Theory theory() {
      return new BitVectorTheory();
    }

    @Override
    protected int walks() {
      return 10;
    }

    @Override
    protected List<Term> sharedTerms() {
      return List.of(words.get(0), words.get(1), BitVectors.negate(words.get(2)));
    }

    @Override
    protected List<Term> atoms() {
      Term x = words.get(0);
      Term y = words.get(1);
      Term z = words.get(2);
      List<Term> atoms =
          equalities(List.of(x, y, BitVectors.multiply(x, z), BitVectors.value(1, 2)));
      atoms.add(BitVectors.unsignedLt(x, BitVectors.add(y, z)));
      atoms.add(BitVectors.signedLe(BitVectors.unsignedDivide(z, x), y));
      return atoms;
    }
  }

  @Nested
  class Euf extends TheoryContract {
    private final FunctionSymbol f = FunctionSymbol.declare("f", List.of(U), U);
    private final FunctionSymbol g = FunctionSymbol.declare("g", List.of(Sort.BOOL), U);
    private final FunctionSymbol p = FunctionSymbol.declare("p", List.of(U), Sort.BOOL);
    private final Term a = constant("a", U);
    private final Term b = constant("b", U);

    @Override
    protected Theory theory() {
      return new EufTheory();
    }

    @Override
    protected List<Term> sharedTerms() {
      return List.of(a, b, apply(f, a), apply(f, b), apply(f, apply(f, a)));
    }

    @Override
    protected List<Term> atoms() {
      List<Term> atoms = equalities(sharedTerms());
      sharedTerms().forEach(term -> atoms.add(apply(p, term)));
      atoms.add(eq(a, apply(g, constant("q", Sort.BOOL))));
      atoms.add(eq(b, apply(g, apply(p, a))));
      return atoms;
    }
  }

  abstract static class Linear extends TheoryContract {
    private final Theory theory;
    private final List<Term> variables;
    private final int greatest;

    Linear(Theory theory, List<Term> variables, int greatest) {
      this.theory = theory;
      this.variables = variables;
      this.greatest = greatest;
    }

    @Override
    protected Theory theory() {
      return theory;
    }

    @Override
    protected List<Term> atoms() {
      return linear(variables, greatest);
    }

    @Override
    protected List<Term> sharedTerms() {
      Term first = variables.get(0);
      Term one = numeral(Rational.ONE, first.sort());
      List<Term> terms = new ArrayList<>(variables);
      terms.add(one);
      terms.add(Rewriter.simplifying().rewrite(add(first, one)));
      return terms;
    }
  }

  @Nested
  class IntegerDifferences extends Linear {
    IntegerDifferences() {
      super(new DlTheory(), constants(Sort.INT, "x y z"), 1);
    }
  }

  @Nested
  class RealDifferences extends Linear {
    RealDifferences() {
      super(new DlTheory(), constants(Sort.REAL, "x y z"), 1);
    }
  }

  @Nested
  class Lra extends Linear {
    Lra() {
      super(new LraTheory(), constants(Sort.REAL, "x y z"), 3);
    }
  }

  @Nested
  class Lia extends Linear {
    Lia() {
      super(new LiaTheory(), constants(Sort.INT, "x y z"), 4);
    }
  }

  @Nested
  class PureEquality extends TheoryContract {
    @Override
    protected Theory theory() {
      return new EqTheory();
    }

    @Override
    protected List<Term> sharedTerms() {
      return constants(U, "a b c d e");
    }

    @Override
    protected List<Term> atoms() {
      List<Term> atoms = equalities(sharedTerms());
      Term x = constant("x", Sort.INT);
      atoms.addAll(equalities(List.of(x, constant("y", Sort.INT), integer(1), integer(2))));
      return atoms;
    }
  }

  /** A chain that asserts its six properties on the way. */
  private static Theory chain(Theory... links) {
    return new Chains().checkedChain(List.of(links), new Dpll());
  }

  @Nested
  class RealChain extends Linear {
    RealChain() {
      super(
          chain(new EqTheory(), new DlTheory(), new LraTheory()), constants(Sort.REAL, "x y z"), 2);
    }
  }

  @Nested
  class IntegerChain extends Linear {
    IntegerChain() {
      super(
          chain(new EqTheory(), new DlTheory(), new LiaTheory()), constants(Sort.INT, "x y z"), 2);
    }
  }

  @Nested
  class FunctionChain extends Euf {
    @Override
    protected Theory theory() {
      return chain(new EqTheory(), new EufTheory());
    }
  }

  @Nested
  class ListsOfAnEnumeration extends TheoryContract {
    private final Sort two =
        Sort.of(new DatatypeBuilder("Two").constructor("a").constructor("b").build());
    private final Datatype list = listsOf(two);
    private final Term x = constant("x", list.sort());
    private final Term y = constant("y", list.sort());
    private final Term e = constant("e", two);

    private static Datatype listsOf(Sort element) {
      DatatypeBuilder list = new DatatypeBuilder("List").constructor("nil");
      list.constructor("cons").field("head", element).field("tail", list.sort());
      return Datatype.of(Sort.of(list.build()));
    }

    @Override
    protected Theory theory() {
      return new DatatypesTheory();
    }

    @Override
    protected List<Term> sharedTerms() {
      return List.of(
          x, y, Terms.apply(list.selector("tail"), x), Terms.apply(list.constructor("cons"), e, y));
    }

    @Override
    protected List<Term> atoms() {
      List<Term> atoms = equalities(sharedTerms());
      Selector head = list.selector("head");
      atoms.addAll(equalities(List.of(e, Terms.apply(head, x), Terms.apply(head, y))));
      atoms.add(Terms.apply(list.constructor("cons").tester(), x));
      atoms.add(Terms.apply(list.constructor("nil").tester(), y));
      return atoms;
    }
  }

  @Nested
  class ArrayChain extends ArrayReadsAndWrites {
    @Override
    protected Theory theory() {
      return chain(new EqTheory(), new EufTheory(), new ArraysTheory());
    }
  }

  @Nested
  class ArrayReadsAndWrites extends TheoryContract {
    private final Term a = constant("a", Sort.array(U, U));
    private final Term b = constant("b", a.sort());
    private final Term i = constant("i", U);
    private final Term j = constant("j", U);

    @Override
    protected Theory theory() {
      return new ArraysTheory();
    }

    @Override
    protected List<Term> sharedTerms() {
      return List.of(i, j, select(a, i), select(b, j), select(store(a, i, j), j), a, b);
    }

    @Override
    protected List<Term> atoms() {
      List<Term> atoms = equalities(sharedTerms().subList(0, 5));
      atoms.addAll(equalities(List.of(a, b, store(a, i, j), store(b, j, select(a, j)))));
      return atoms;
    }
  }
}
