package dev.entente.integration.metamorphic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A token or a list. Scripts are changed in this form, without the product's reader, so that a
 * fault of that reader cannot hide.
 *
 * @param token empty for a list
 */
record Sexp(String token, List<Sexp> items) {
  private static final Pattern TOKEN =
      Pattern.compile(";[^\\n]*+|[()]|\\|[^|]*+\\||(?:\"[^\"]*+\")++|[^\\s();|\"]++");

  static Sexp of(String token) {
    return new Sexp(token, List.of());
  }

  static Sexp list(List<Sexp> items) {
    return new Sexp("", items);
  }

  static Sexp call(String head, Sexp... arguments) {
    return list(Stream.concat(Stream.of(of(head)), Stream.of(arguments)).toList());
  }

  static List<Sexp> parse(String text) {
    Deque<List<Sexp>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      if (token.equals("(")) {
        open.push(new ArrayList<>());
      } else if (!token.startsWith(";")) {
        Sexp item = token.equals(")") ? list(open.pop()) : of(token);
        open.element().add(item);
      }
    }
    return open.element();
  }

  /** The first token of a list, or an empty text. */
  String head() {
    return items.isEmpty() ? "" : get(0).token;
  }

  Sexp get(int index) {
    return items.get(index);
  }

  List<Sexp> arguments() {
    return items.subList(1, items.size());
  }

  Sexp with(int index, Sexp item) {
    List<Sexp> changed = new ArrayList<>(items);
    changed.set(index, item);
    return list(changed);
  }

  boolean contains(String wanted) {
    for (Sexp item : items) {
      if (item.contains(wanted)) {
        return true;
      }
    }
    return token.equals(wanted);
  }

  /** Changes every part, the inner ones first. */
  Sexp map(UnaryOperator<Sexp> change) {
    List<Sexp> changed = new ArrayList<>(items.size());
    for (Sexp item : items) {
      changed.add(item.map(change));
    }
    return change.apply(new Sexp(token, changed));
  }

  void write(StringBuilder text) {
    text.append(token.isEmpty() ? "(" : token);
    for (Sexp item : items) {
      item.write(text);
    }
    text.append(token.isEmpty() ? ")" : " ");
  }
}
