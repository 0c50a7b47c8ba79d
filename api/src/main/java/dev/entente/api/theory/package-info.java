/**
 * What a theory must provide, and what the solver provides to it.
 *
 * <p>To add a theory, write:
 *
 * <ol>
 *   <li>a {@link dev.entente.api.term.Signature} with its sorts and {@link
 *       dev.entente.api.term.Symbol symbols}, unless it decides a standard one;
 *   <li>a {@link dev.entente.api.theory.TheorySolver}, whose description is the contract;
 *   <li>a {@link dev.entente.api.theory.Theory} that names the first and makes the second;
 *   <li>a {@link dev.entente.api.Plugin} that adds the theory.
 * </ol>
 *
 * <p>The least solver keeps its assumed literals in a list, undoes each through {@link
 * dev.entente.api.theory.TheoryContext#onBacktrack}, and decides the list afresh in each full
 * check. It is then correct, alone and in any combination. The rest is for speed: small conflict
 * sets, partial checks, propagation, {@link dev.entente.api.theory.CandidateModel} and {@link
 * dev.entente.api.theory.EqualityDeduction}. A solver that would need case splits of its own leaves
 * them to the engine, as {@link
 * dev.entente.api.theory.TheoryContext#lemma(dev.entente.api.term.Term) lemmas}, which may use any
 * theory's symbols. A theory that reasons about equal terms should not write its own congruence
 * closure, but extend the e-graph of {@code dev.entente.theory.euf.extension}. {@link
 * dev.entente.api.kit} has collections and walks.
 */
@NullMarked
package dev.entente.api.theory;

import org.jspecify.annotations.NullMarked;
