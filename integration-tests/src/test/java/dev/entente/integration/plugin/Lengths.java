package dev.entente.integration.plugin;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;

import dev.entente.api.Literals;
import dev.entente.api.Plugin;
import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.EqTheory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A function {@code len} from any sort to the integers, and predicates that only lemmas tie to it.
 * The lemmas are clauses over arithmetic atoms, as a plugin of the first release would make them.
 */
final class Lengths extends Plugin implements Theory, Signature {
  private static final Lengths SIGNATURE = new Lengths();

  enum Operator implements Symbol {
    /** The length, about which nothing is known. */
    LEN(1),
    /** The length is at least 5. */
    BIG(1),
    /** The length is at most 2. */
    SMALL(1),
    /** Two lengths are equal and add up to 1, which no integers do. */
    HALF(2),
    /** The first two lengths add up to at most the third. */
    SUM(3),
    /** The length is odd. */
    ODD(1);

    private final int arity;

    Operator(int arity) {
      this.arity = arity;
    }

    Term of(Term... arguments) {
      return Terms.apply(this, arguments);
    }

    @Override
    public String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Signature signature() {
      return SIGNATURE;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return Rank.uniform(arity, given.get(0), this == LEN ? Sort.INT : Sort.BOOL);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      List<Term> lengths = values.stream().map(value -> model.lookUp(LEN, List.of(value))).toList();
      return this == LEN ? lengths.get(0) : model.evaluate(Terms.apply(Core.AND, meaning(lengths)));
    }

    /** The arithmetic atoms that together say what a predicate says of the given lengths. */
    List<Term> meaning(List<Term> lengths) {
      Term first = lengths.get(0);
      Term last = lengths.get(lengths.size() - 1);
      Term one = integer(1);
      return switch (this) {
        case BIG -> List.of(le(integer(5), first));
        case SMALL -> List.of(le(first, integer(2)));
        case HALF ->
            List.of(
                le(first, last),
                le(last, first),
                le(add(first, last), one),
                le(one, add(first, last)));
        case SUM -> List.of(le(add(first, lengths.get(1)), last));
        case ODD -> List.of(le(one, Terms.apply(Arithmetic.MOD, first, integer(2))));
        case LEN -> throw new IllegalStateException("len is no predicate");
      };
    }
  }

  @Override
  protected void configure() {
    addTheory(SIGNATURE);
  }

  @Override
  public String name() {
    return "lengths";
  }

  @Override
  public List<Symbol> symbols() {
    return List.of(Operator.values());
  }

  @Override
  public List<Signature> signatures() {
    return List.of(SIGNATURE);
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new LengthSolver(context);
  }

  /** Pure equality, with lemmas for the predicates and for the congruence of {@code len}. */
  private static final class LengthSolver extends ForwardingSolver {
    private final TheoryContext context;
    private final TheorySolver equality;
    private final Map<Term, Integer> undefined = new LinkedHashMap<>();
    private final List<Term> lengths = new ArrayList<>();
    private int congruent;

    LengthSolver(TheoryContext context) {
      this.context = context;
      this.equality = new EqTheory().newSolver(context);
    }

    @Override
    protected TheorySolver delegate() {
      return equality;
    }

    @Override
    public void register(Term atom, int literal) {
      super.register(atom, literal);
      if (atom.belongsTo(SIGNATURE)) {
        undefined.put(atom, literal);
      } else if (atom.is(Core.EQ)) {
        atom.arguments().forEach(this::meet);
      }
    }

    @Override
    public void share(Term term) {
      super.share(term);
      meet(term);
    }

    private void meet(Term term) {
      if (term.is(Operator.LEN) && !lengths.contains(term)) {
        lengths.add(term);
      }
    }

    @Override
    public Verdict check(Effort effort) {
      Verdict verdict = super.check(effort);
      if (verdict != Verdict.CONSISTENT || effort != Effort.FULL) {
        return verdict;
      }
      boolean any = !undefined.isEmpty();
      undefined.forEach(this::define);
      undefined.clear();
      for (; congruent < lengths.size(); congruent++) {
        Term length = lengths.get(congruent);
        for (Term other : lengths.subList(0, congruent)) {
          int sameArgument = context.literal(eq(length.argument(0), other.argument(0)));
          context.lemma(Literals.negate(sameArgument), context.literal(eq(length, other)));
          any = true;
        }
      }
      return any ? Verdict.LEMMAS : verdict;
    }

    private void define(Term atom, int literal) {
      IntList converse = new IntList();
      converse.add(literal);
      List<Term> lengthsOfArguments = atom.arguments().stream().map(Operator.LEN::of).toList();
      for (Term part : ((Operator) atom.symbol()).meaning(lengthsOfArguments)) {
        context.lemma(Literals.negate(literal), context.literal(part));
        converse.add(Literals.negate(context.literal(part)));
      }
      context.lemma(converse.toArray());
    }

    @Override
    public void buildModel(ModelBuilder model) {
      super.buildModel(model);
      lengths.forEach(model::tabulate);
    }

    /** Without a candidate model, every equality between shared terms gets a value. */
    @Override
    public <C> Optional<C> capability(Class<C> type) {
      return Optional.empty();
    }
  }
}
