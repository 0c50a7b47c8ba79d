package dev.entente.combination.common.probing;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import java.util.List;

/**
 * Assumed literals that entail a disjunction of interface equalities.
 *
 * @param reasons the literals, in the numbering of the solver's context
 * @param disjuncts the equalities
 */
public record Entailment(IntList reasons, List<Term> disjuncts) {}
