package dev.entente.lab.replay;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Identifies each term of a trace by the SHA-256 of its structure and names, so that the terms of
 * two traces can be compared. A fingerprint depends neither on a trace's numbering nor on the order
 * of an equality's sides.
 */
final class TermFingerprints {
  private final List<String> sorts = new ArrayList<>();
  private final List<String> terms = new ArrayList<>();

  TermFingerprints(TraceDeclarations declarations) {
    for (TraceSort sort : declarations.sorts) {
      List<String> parts = new ArrayList<>(List.of(sort.name, String.valueOf(sort.declared)));
      sort.parameters.forEach(parameter -> parts.add(sorts.get(parameter.id - 1)));
      sorts.add(digest(parts));
    }
    for (TraceTerm term : declarations.terms) {
      List<String> parts = new ArrayList<>(term.arguments.stream().map(this::of).toList());
      if (term.isEquality()) {
        Collections.sort(parts);
      }
      parts.add(digest(spelling(term.head)));
      parts.add(sorts.get(term.sort.id - 1));
      terms.add(digest(parts));
    }
  }

  String of(TraceTerm term) {
    return terms.get(term.id - 1);
  }

  private static List<String> spelling(TraceSymbol head) {
    if (head instanceof TraceSymbol.Operator operator) {
      String qualified = String.valueOf(operator.qualified());
      return List.of("operator", operator.name(), digest(operator.indices()), qualified);
    }
    if (head instanceof TraceSymbol.Function function) {
      return List.of("function", function.name());
    }
    return head instanceof TraceSymbol.Numeral numeral
        ? List.of("number", numeral.value())
        : List.of("witness");
  }

  private static String digest(List<String> parts) {
    Hasher hasher = Hashing.sha256().newHasher();
    parts.forEach(part -> hasher.putInt(part.length()).putUnencodedChars(part));
    return hasher.hash().toString();
  }
}
