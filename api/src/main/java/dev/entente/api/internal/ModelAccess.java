package dev.entente.api.internal;

import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The operations on a {@link Model} that only the solver needs, and that the model keeps private.
 */
public abstract class ModelAccess {
  /** Is told of each evaluation, on the thread that asked for it. */
  public interface Observer {
    void evaluated(List<Term> terms, List<Term> values);
  }

  private static volatile @Nullable ModelAccess instance;

  /** Called as {@link Model} is initialised, and so before there is any model. */
  public static void install(ModelAccess access) {
    instance = access;
  }

  /** A model with the same values, which tells the observer of its evaluations. */
  public static Model observe(Model model, Observer observer) {
    return Objects.requireNonNull(instance).observed(model, observer);
  }

  /**
   * A model with more constants, {@link Model#restrictedTo restricted} to some terms. Both happen
   * on demand: a value costs only the definitions that it depends on, and the terms are looked at
   * only if the model is listed.
   */
  public static Model complete(Model model, ModelCompletion rest) {
    return Objects.requireNonNull(instance).completed(model, rest);
  }

  protected abstract Model observed(Model model, Observer observer);

  protected abstract Model completed(Model model, ModelCompletion rest);
}
