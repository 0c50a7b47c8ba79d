package dev.entente.integration.plugin;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A sort of a given number of values, and no function. Its solver splits on each term's value. */
final class Suits implements Signature, Theory {
  final Sort sort = Sort.of(SortSymbol.of("Suit", 0, this));
  final List<Term> values = new ArrayList<>();

  private record Suit(Suits signature, String spelling) implements Symbol {
    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(List.of(), signature.sort);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return Terms.apply(this);
    }
  }

  Suits(int size) {
    for (int i = 0; i < size; i++) {
      values.add(Terms.apply(new Suit(this, "suit" + i)));
    }
  }

  @Override
  public String name() {
    return "suits";
  }

  @Override
  public List<Symbol> symbols() {
    return values.stream().map(Term::symbol).toList();
  }

  @Override
  public long size(Sort of, Domains domains) {
    return values.size();
  }

  @Override
  public Term value(Sort of, int index, Domains domains) {
    return values.get(index);
  }

  @Override
  public List<Signature> signatures() {
    return List.of(this);
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new SuitSolver(context);
  }

  private final class SuitSolver implements TheorySolver {
    private final TheoryContext context;
    private final Map<Integer, Term> atoms = new HashMap<>();
    private final Set<Term> terms = new LinkedHashSet<>();
    private final Set<Term> split = new HashSet<>(values);
    private final Set<Integer> assumed = new LinkedHashSet<>();

    /** For each variable, the first assumed literal that equates it with a value. */
    private final Map<Term, Integer> choices = new HashMap<>();

    SuitSolver(TheoryContext context) {
      this.context = context;
    }

    @Override
    public void register(Term atom, int literal) {
      atoms.put(literal, atom);
      terms.addAll(atom.arguments());
    }

    @Override
    public void share(Term term) {
      terms.add(term);
    }

    @Override
    public void assume(int literal) {
      assumed.add(literal);
      context.onBacktrack(() -> assumed.remove(literal));
      for (int side = 0; side < 2 && Literals.isPositive(literal); side++) {
        Term term = atoms.get(literal).argument(side);
        if (!values.contains(term)
            && values.contains(atoms.get(literal).argument(1 - side))
            && choices.putIfAbsent(term, literal) == null) {
          context.onBacktrack(() -> choices.remove(term));
        }
      }
    }

    private Term valueOf(Term term) {
      if (!choices.containsKey(term)) {
        return term;
      }
      Term choice = atoms.get(choices.get(term));
      return choice.argument(choice.argument(0).equals(term) ? 1 : 0);
    }

    @Override
    public Verdict check(Effort effort) {
      for (int literal : assumed) {
        List<Term> sides = atoms.get(Literals.positive(Literals.variable(literal))).arguments();
        Term left = valueOf(sides.get(0));
        Term right = valueOf(sides.get(1));
        if (values.containsAll(List.of(left, right))
            && left.equals(right) != Literals.isPositive(literal)) {
          LiteralSink conflict = context.conflict();
          conflict.add(literal);
          sides.stream().filter(choices::containsKey).map(choices::get).forEach(conflict::add);
          return Verdict.CONFLICT;
        }
      }
      Verdict verdict = Verdict.CONSISTENT;
      for (Term term : terms) {
        if (effort == Effort.FULL && !choices.containsKey(term) && split.add(term)) {
          context.lemma(
              values.stream().mapToInt(value -> context.literal(Terms.eq(term, value))).toArray());
          verdict = Verdict.LEMMAS;
        }
      }
      return verdict;
    }

    @Override
    public void buildModel(ModelBuilder model) {
      terms.forEach(term -> model.assign(term, valueOf(term)));
    }
  }
}
