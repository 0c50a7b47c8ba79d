package dev.entente.proof.lemmas;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the theory in whose name a hole, which is an unproved clause, is taken on trust. */
final class HoleOwners {
  /**
   * The name for a clause that no theory's symbol explains, as one over a theory's own variables.
   */
  private static final String UNKNOWN = "unknown";

  private final List<Theory> theories;

  /** For each term, a theory without a justifier whose symbol or sort is in it; empty for none. */
  private final TermWalk<String> unjustified =
      new TermWalk<>() {
        @Override
        protected String leave(Term term) {
          String name = ownerWithoutJustifier(term.sort().signature());
          name = name.isEmpty() ? ownerWithoutJustifier(term.symbol().signature()) : name;
          if (term.isConstant() && ((FunctionSymbol) term.symbol()).isInternal()) {
            name = firstWithoutJustifier;
          }
          for (int i = 0; i < term.arity() && name.isEmpty(); i++) {
            name = known(term.argument(i));
          }
          return name;
        }
      };

  private final String firstWithoutJustifier;

  HoleOwners(List<Theory> theories) {
    this.theories = theories;
    String first = "";
    for (Theory theory : theories) {
      first = first.isEmpty() && theory.justifier().isEmpty() ? theory.name() : first;
    }
    firstWithoutJustifier = first;
  }

  private String ownerWithoutJustifier(Signature signature) {
    for (Theory theory : theories) {
      if (theory.signatures().contains(signature)) {
        return theory.justifier().isEmpty() ? theory.name() : "";
      }
    }
    return "";
  }

  /** The name of a theory without a justifier that has a part in some atoms; null if none has. */
  @Nullable String withoutJustifier(List<Term> atoms) {
    for (int i = 0; i < atoms.size() && !firstWithoutJustifier.isEmpty(); i++) {
      String name = unjustified.valueOf(atoms.get(i));
      if (!name.isEmpty()) {
        return name;
      }
    }
    return null;
  }

  /** The name of the last theory that has a symbol in some atoms. */
  String of(List<Term> atoms) {
    Set<Signature> signatures = new HashSet<>();
    for (Term term : Terms.apply(Core.OR, atoms).subterms()) {
      signatures.add(term.symbol().signature());
    }
    String name = UNKNOWN;
    for (Theory theory : theories) {
      boolean hasPart =
          !theory.signatures().isEmpty() && signatures.contains(theory.signatures().get(0));
      name = hasPart ? theory.name() : name;
    }
    return name;
  }
}
