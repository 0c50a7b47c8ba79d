package dev.entente.integration.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The datatypes of the generated problems, and their terms. Each instance is declared on its own,
 * without parameters, since Z3 cannot tell the testers of two instances apart.
 */
final class Datatypes {
  private static final Set<String> FINITE_KINDS = Set.of("Unit", "Color", "Opt", "Pair");
  private static final Set<String> RECURSIVE_KINDS = Set.of("Nat", "Lst", "Tree", "Forest");

  private record Constructor(String name, List<Type> fields) {
    Constructor(String name, Type of, Type... fields) {
      this(name + "_" + of, List.of(fields));
    }

    String selector(int field) {
      return name + "_" + field;
    }
  }

  private Datatypes() {}

  static boolean isDatatype(Type type) {
    return FINITE_KINDS.contains(type.name()) || isRecursive(type);
  }

  static boolean isRecursive(Type type) {
    return RECURSIVE_KINDS.contains(type.name());
  }

  static boolean occurIn(List<Expr> formulas) {
    return formulas.stream()
        .flatMap(Expr::parts)
        .flatMap(part -> part.type().parts())
        .anyMatch(Datatypes::isDatatype);
  }

  /** Adds one or two datatypes, whose fields have the types that are there already. */
  static void addTo(List<Type> types, Dice dice) {
    for (int i = dice.between(1, 2); i > 0; i--) {
      Supplier<Type> field =
          () -> types.isEmpty() || dice.chance(25) ? Type.BOOL : dice.pick(types);
      String kind = dice.pick("Unit", "Color", "Color", "Opt", "Pair", "Nat", "Lst", "Lst", "Tree");
      int arity =
          switch (kind) {
            case "Pair" -> 2;
            case "Opt", "Lst", "Tree" -> 1;
            default -> 0;
          };
      Type type = new Type(kind, dice.several(arity, arity, field));
      types.add(type);
      if (kind.equals("Tree")) {
        types.add(new Type("Forest", type.parameters()));
      }
    }
  }

  private static List<Constructor> constructors(Type type) {
    Type[] given = type.parameters().toArray(Type[]::new);
    Type tree = new Type("Tree", type.parameters());
    Type forest = new Type("Forest", type.parameters());
    return switch (type.name()) {
      case "Unit" -> List.of(new Constructor("unit", type));
      case "Color" ->
          Stream.of("red", "green", "blue").map(name -> new Constructor(name, type)).toList();
      case "Opt" -> List.of(new Constructor("none", type), new Constructor("some", type, given));
      case "Pair" -> List.of(new Constructor("pair", type, given));
      case "Nat" -> List.of(new Constructor("succ", type, type), new Constructor("zero", type));
      case "Lst" ->
          List.of(new Constructor("nil", type), new Constructor("cons", type, given[0], type));
      case "Tree" -> List.of(new Constructor("node", type, given[0], forest));
      case "Forest" ->
          List.of(
              new Constructor("last", type, tree),
              new Constructor("more", type, tree, forest),
              new Constructor("empty", type));
      default -> List.of();
    };
  }

  /** The command that declares a datatype, once its parameters are declared. */
  static String declaration(Type type) {
    List<Type> together =
        Set.of("Tree", "Forest").contains(type.name())
            ? List.of(new Type("Tree", type.parameters()), new Type("Forest", type.parameters()))
            : List.of(type);
    return "(declare-datatypes %s %s)"
        .formatted(
            list(together.stream().map(each -> "(" + each + " 0)")),
            list(
                together.stream()
                    .map(each -> list(constructors(each).stream().map(Datatypes::text)))));
  }

  private static String text(Constructor constructor) {
    List<String> items = new ArrayList<>(List.of(constructor.name));
    for (int i = 0; i < constructor.fields.size(); i++) {
      items.add("(" + constructor.selector(i) + " " + constructor.fields.get(i) + ")");
    }
    return list(items.stream());
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(" ", "(", ")"));
  }

  static Expr construction(Type type, int depth, Dice dice, BiFunction<Type, Integer, Expr> terms) {
    Constructor constructor = dice.pick(constructors(type));
    List<Expr> fields =
        constructor.fields.stream().map(field -> terms.apply(field, depth - 1)).toList();
    return new Expr(Expr.Kind.DATATYPE, constructor.name, type, fields);
  }

  static Expr cons(Expr head, Expr tail) {
    String name = new Constructor("cons", tail.type()).name;
    return new Expr(Expr.Kind.DATATYPE, name, tail.type(), List.of(head, tail));
  }

  static Expr test(Expr subject, Dice dice) {
    String head = "(_ is " + dice.pick(constructors(subject.type())).name + ")";
    return new Expr(Expr.Kind.DATATYPE, head, Type.BOOL, List.of(subject));
  }

  /** The ways to select a field of the wanted type from a term of the given type. */
  static List<Supplier<Expr>> selections(Type from, Type wanted, Supplier<Expr> subject) {
    List<Supplier<Expr>> makers = new ArrayList<>();
    for (Constructor constructor : constructors(from)) {
      for (int i = 0; i < constructor.fields.size(); i++) {
        String head = constructor.selector(i);
        if (constructor.fields.get(i).equals(wanted)) {
          makers.add(() -> new Expr(Expr.Kind.DATATYPE, head, wanted, List.of(subject.get())));
        }
      }
    }
    return makers;
  }
}
