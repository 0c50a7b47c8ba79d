package dev.entente.api.internal;

import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a theory's lemmas and other formulas into literals and clauses, for code that runs a theory
 * outside the solver's pipeline: the extra solvers that decorators and the contract checker start,
 * and tests. It rewrites as the pipeline does, and gives each connective a variable by Tseitin's
 * encoding.
 *
 * <p>Only that one theory runs here. So an atom of another theory gets a plain Boolean variable,
 * unless the theory has asked for that atom, and a defined term such as {@code (ite c a b)} gets no
 * defining formula. A caller that needs their meaning must supply it.
 */
public abstract class LemmaClausifier {
  /** Declared here because scratch solvers read it too; users know it from the solver's options. */
  public static final Option<Boolean> SIMPLIFY =
      Option.flag(
          "simplify",
          true,
          "Simplify terms, and give atoms the form that suits their theory. If off, the search sees the atoms as written.");

  private final Theory theory;
  private final Rewriter rewriter;
  private final Abbreviations abbreviations = new Abbreviations();

  /** The literals of the atoms that the theory is told of. */
  private final TermMap<Integer> atoms = new TermMap<>();

  /** The literals that stand for other theories' atoms in lemmas. */
  private final TermMap<Integer> foreignAtoms = new TermMap<>();

  private final Gates gates = new Gates();

  /** Serves one solver of the given theory. */
  protected LemmaClausifier(Theory theory, Options options) {
    this.theory = theory;
    this.rewriter = options.get(SIMPLIFY) ? Rewriter.simplifying() : Rewriter.minimal();
  }

  /** Makes a variable for an atom that is to be registered with the theory. */
  protected abstract int newAtom(Term atom);

  /** Makes a variable that stands for a connective or for another theory's atom. */
  protected abstract int newVariable(Term formula);

  /** Adds a clause that defines such a variable. */
  protected abstract void addClause(int... literals);

  /** Hears each atom that a lemma or a formula's literal depends on, perhaps more than once. */
  protected void mentioned(Term atom, int literal) {}

  /** The literal of an atom as it is, which the theory is told of. */
  public final int atom(Term atom) {
    Term oriented = Atoms.oriented(atom);
    Integer literal = atoms.get(oriented);
    if (literal == null) {
      literal = newAtom(oriented);
      atoms.put(oriented, literal);
      Integer standIn = foreignAtoms.get(oriented);
      if (standIn != null) {
        addClause(Literals.negate(literal), standIn);
        addClause(literal, Literals.negate(standIn));
      }
    }
    return literal;
  }

  /** The literal that has stood for an atom so far, and else a new one as a lemma would make it. */
  public final int atomOrStandIn(Term atom) {
    Term oriented = Atoms.oriented(atom);
    boolean isOwn = !Ownership.isForeignAtom(theory, oriented) && theory.covers(oriented);
    if (isOwn || atoms.get(oriented) != null) {
      return atom(oriented);
    }
    Integer literal = foreignAtoms.get(oriented);
    if (literal == null) {
      literal = newVariable(oriented);
      foreignAtoms.put(oriented, literal);
    }
    return literal;
  }

  /** What {@link TheoryContext#literal} gives. */
  public final int literal(Term formula) {
    boolean negated = formula.is(Core.NOT);
    Term atom = negated ? formula.argument(0) : formula;
    if (!abbreviations.isPlainAtom(atom)) {
      return gates.valueOf(rewritten(formula));
    }
    int literal = atom(atom);
    mentioned(Atoms.oriented(atom), literal);
    return Literals.negateUnless(!negated, literal);
  }

  /** The clauses of a {@link TheoryContext#lemma(Term) lemma}: one for each conjunct. */
  public final List<int[]> clausify(Term lemma) {
    List<int[]> clauses = new ArrayList<>();
    Term formula = rewritten(lemma);
    for (Term conjunct : formula.is(Core.AND) ? formula.arguments() : List.of(formula)) {
      IntList clause = new IntList();
      for (Term disjunct : conjunct.is(Core.OR) ? conjunct.arguments() : List.of(conjunct)) {
        clause.add(gates.valueOf(disjunct));
      }
      clauses.add(clause.toArray());
    }
    return clauses;
  }

  /** A formula as it is clausified. */
  public final Term rewritten(Term formula) {
    return rewriter.rewrite(Atoms.requireFormula(formula));
  }

  /** Gives each subformula a literal that is true exactly when the subformula is. */
  private final class Gates extends TermWalk<Integer> {
    @Override
    protected @Nullable Integer enter(Term formula) {
      if (Atoms.isConnective(formula)) {
        return null;
      }
      Term atom = formula.isVariable() ? Terms.eq(formula, Terms.TRUE) : formula;
      int literal = atomOrStandIn(atom);
      mentioned(Atoms.oriented(atom), literal);
      return literal;
    }

    @Override
    protected Integer leave(Term formula) {
      if (formula.is(Core.NOT)) {
        return Literals.negate(input(formula, 0));
      }
      int gate = newVariable(formula);
      if (formula.is(Core.ITE)) {
        defineChoice(gate, input(formula, 0), input(formula, 1), input(formula, 2));
      } else if (formula.is(Core.EQ)) {
        int right = input(formula, 1);
        defineChoice(gate, input(formula, 0), right, Literals.negate(right));
      } else {
        defineJunction(gate, formula, formula.is(Core.AND) || formula.isTrue());
      }
      return gate;
    }

    private int input(Term formula, int index) {
      return known(formula.argument(index));
    }

    private void defineChoice(int gate, int condition, int then, int otherwise) {
      addClause(Literals.negate(gate), Literals.negate(condition), then);
      addClause(Literals.negate(gate), condition, otherwise);
      addClause(gate, Literals.negate(condition), Literals.negate(then));
      addClause(gate, condition, Literals.negate(otherwise));
    }

    /** A disjunction is the negated conjunction of the negated arguments. */
    private void defineJunction(int gate, Term formula, boolean conjunctive) {
      int conjunction = Literals.negateUnless(conjunctive, gate);
      IntList allImplyIt = new IntList();
      allImplyIt.add(conjunction);
      for (int i = 0; i < formula.arity(); i++) {
        int conjunct = Literals.negateUnless(conjunctive, input(formula, i));
        addClause(Literals.negate(conjunction), conjunct);
        allImplyIt.add(Literals.negate(conjunct));
      }
      addClause(allImplyIt.toArray());
    }
  }
}
