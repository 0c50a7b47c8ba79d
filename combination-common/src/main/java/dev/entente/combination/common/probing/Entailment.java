package dev.entente.combination.common.probing;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import java.util.List;

/**
 * A theory's deduction: some assumed literals, and a disjunction of interface equalities that
 * follows from them. For example, {@code x ≤ y} and {@code y ≤ x} entail {@code x = y}.
 *
 * @param reasons the literals, in the numbering of the solver's context
 * @param disjuncts the equalities
 */
public record Entailment(IntList reasons, List<Term> disjuncts) {}
