package dev.entente.lab.replay;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The SHA-256 of each term's structure and names. It depends neither on how a trace numbers things
 * nor on the order of the sides of an equality, so it can compare the terms of two traces.
 */
final class Fingerprints {
  private final List<String> sorts = new ArrayList<>();
  private final List<String> terms = new ArrayList<>();

  Fingerprints(Vocabulary vocabulary) {
    for (Type sort : vocabulary.sorts) {
      List<String> parts = new ArrayList<>(List.of(sort.name, String.valueOf(sort.declared)));
      sort.parameters.forEach(parameter -> parts.add(sorts.get(parameter.id - 1)));
      sorts.add(digest(parts));
    }
    for (Node term : vocabulary.terms) {
      List<String> parts = new ArrayList<>(term.arguments.stream().map(this::of).toList());
      if (term.isEquality()) {
        Collections.sort(parts);
      }
      parts.add(digest(spelling(term.head)));
      parts.add(sorts.get(term.sort.id - 1));
      terms.add(digest(parts));
    }
  }

  String of(Node term) {
    return terms.get(term.id - 1);
  }

  private static List<String> spelling(Head head) {
    if (head instanceof Head.Operator operator) {
      String qualified = String.valueOf(operator.qualified());
      return List.of("operator", operator.name(), digest(operator.indices()), qualified);
    }
    if (head instanceof Head.Function function) {
      return List.of("function", function.name());
    }
    return head instanceof Head.Numeral numeral
        ? List.of("number", numeral.value())
        : List.of("witness");
  }

  private static String digest(List<String> parts) {
    Hasher hasher = Hashing.sha256().newHasher();
    parts.forEach(part -> hasher.putInt(part.length()).putUnencodedChars(part));
    return hasher.hash().toString();
  }
}
