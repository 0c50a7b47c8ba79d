package dev.entente.theory.bv.blasting;

import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.bv.blasting.Abstractions.Abstraction;
import dev.entente.theory.bv.terms.BitVectorSignature;
import dev.entente.theory.bv.terms.Constant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides bit-vectors by <em>bit-blasting</em>: each atom becomes a circuit, and the engine gets
 * the circuit's clauses as lemmas. The engine then does all the reasoning, so this solver finds no
 * conflict and has nothing to undo. What remains for a full check is to read the values of the
 * words, and to give the engine the circuits that it still lacks and has got wrong: those of {@link
 * AtomCircuits deferred atoms} and of {@link Abstractions}.
 */
public final class BitVectorSolver implements TheorySolver, CandidateModel {
  private final TheoryContext context;
  private final GateGraph gates = new GateGraph();
  private final Circuits circuits = new Circuits(gates);
  private final ClauseEncoder encoder;
  private final Abstractions abstractions;
  private final BitBlaster blaster;
  private final Simulation simulation;
  private final EqualOperands equalOperands;
  private final List<Term> atoms = new ArrayList<>();
  private final IntList literals = new IntList();

  /** The atoms that have their circuits, which are the first ones. */
  private final AtomCircuits atomCircuits;

  private final List<Term> shared = new ArrayList<>();

  /** The wires of the shared terms that have their circuits, which are the first ones. */
  private final List<int[]> sharedWords = new ArrayList<>();

  public BitVectorSolver(TheoryContext context) {
    this.context = context;
    encoder = new ClauseEncoder(gates, context);
    abstractions = new Abstractions(gates, circuits, encoder, context);
    blaster = new BitBlaster(gates, circuits, abstractions, encoder, context);
    simulation = new Simulation(gates, encoder, context);
    equalOperands = new EqualOperands(gates, circuits, encoder, simulation, context);
    atomCircuits = new AtomCircuits(gates, encoder, simulation, context);
  }

  /** Any other atom is the truth value of a condition, which the circuits take from the engine. */
  @Override
  public void register(Term atom, int literal) {
    boolean isOwn =
        Atoms.equatesFormulas(atom)
            ? isOwn(atom.argument(0)) || isOwn(atom.argument(1))
            : atom.is(Core.EQ) || isOwn(atom);
    if (isOwn) {
      atoms.add(atom);
      literals.add(literal);
    }
  }

  private static boolean isOwn(Term term) {
    return term.belongsTo(BitVectorSignature.INSTANCE);
  }

  /** If all words started at zero, the other theories would have to dispute every pair of them. */
  @Override
  public void share(Term term) {
    shared.add(term);
    encoder.scattersInputs = true;
  }

  @Override
  public void assume(int literal) {}

  @Override
  public Verdict check(Effort effort) {
    boolean hasNewTerms = atomCircuits.size() < atoms.size() || sharedWords.size() < shared.size();
    if (hasNewTerms && blastNewTerms()) {
      return Verdict.LEMMAS;
    }
    if (effort == Effort.PARTIAL) {
      return Verdict.CONSISTENT;
    }
    List<Abstraction> wrong = simulation.run(abstractions.all());
    if (!atomCircuits.tieContradicted()) {
      IntList contradicted = atomCircuits.contradictedWires();
      if (contradicted.isEmpty()) {
        return Verdict.CONSISTENT;
      }
      refine(simulation.blamed(contradicted, wrong));
    }
    if (!encoder.flush()) {
      throw new IllegalStateException("the engine's assignment falsifies the clauses of a circuit");
    }
    return Verdict.LEMMAS;
  }

  private void refine(List<Abstraction> blamed) {
    if (!equalOperands.addLemmas(blamed, abstractions.all())) {
      for (Abstraction operation : blamed) {
        abstractions.refine(operation);
      }
    }
  }

  /** Tells whether the engine has been given something to do. */
  private boolean blastNewTerms() {
    while (atomCircuits.size() < atoms.size()) {
      Term atom = atoms.get(atomCircuits.size());
      int wire =
          atom.is(Core.EQ)
              ? blaster.equality(atom.argument(0), atom.argument(1))
              : blaster.valueOf(atom)[0];
      atomCircuits.add(literals.get(atomCircuits.size()), wire);
    }
    atomCircuits.tieOrDeferNew();
    while (sharedWords.size() < shared.size()) {
      sharedWords.add(blaster.valueOf(shared.get(sharedWords.size())));
    }
    boolean hasWork = encoder.flush();
    while (!blaster.newConditions.isEmpty()) {
      hasWork |= !context.isAssigned(blaster.newConditions.pop());
    }
    return hasWork;
  }

  @Override
  public void partition(int[] classes) {
    Map<Constant, Integer> firstOfValue = new HashMap<>();
    for (int i = 0; i < classes.length; i++) {
      Integer first = firstOfValue.putIfAbsent(valueOf(sharedWords.get(i)), i);
      classes[i] = first == null ? i : first;
    }
  }

  @Override
  public void buildModel(ModelBuilder model) {
    for (List<Term> terms : List.of(blaster.variables, shared)) {
      for (Term term : terms) {
        model.assign(term, Terms.apply(valueOf(blaster.valueOf(term))));
      }
    }
  }

  private Constant valueOf(int[] word) {
    return new Constant(simulation.valueOf(word), word.length);
  }
}
