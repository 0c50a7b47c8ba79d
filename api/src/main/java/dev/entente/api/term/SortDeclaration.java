package dev.entente.api.term;

/**
 * What a user has declared about some sorts of a theory, such as the constructors of a datatype.
 * The {@link SortSymbol}s and the {@link Symbol}s that a declaration introduces carry it. So they
 * need no table beside them, and two sorts of one name differ if their declarations do.
 *
 * <p>A declaration is immutable and thread-safe. It is compared with {@code equals}, which should
 * be quick, and its hash code must be the same in every run.
 */
public interface SortDeclaration {
  /**
   * The SMT-LIB text of names and sorts in one script. A name may be changed to make it unique, and
   * any other declaration that a sort needs is written first. Only Entente implements this
   * interface.
   */
  interface Names {
    /** The name of a sort constructor that this declaration introduces. */
    String sortName(SortSymbol constructor);

    /** The name of a function that this declaration introduces. */
    String functionName(String function);

    /** The text of a sort that this declaration mentions. */
    String sortText(Sort sort);
  }

  /** The SMT-LIB command that makes this declaration, for logs and saved formulas. */
  String command(Names names);
}
