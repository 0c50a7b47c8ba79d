package dev.entente.z3.dialect;

import dev.entente.api.option.Option;
import dev.entente.api.script.Script;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The parameters of Z3 that a script has set. Those with a counterpart set that counterpart. The
 * others tune algorithms that Entente does not have, and are only remembered.
 */
final class Parameters {
  /** The global parameters, and those that older versions of Z3 took without a module. */
  private static final Set<String> GLOBAL =
      words(
          "auto_config ctrl_c debug_ref_count dot_proof_file dump_models encoding"
              + " memory_high_watermark memory_high_watermark_mb memory_max_alloc_count"
              + " memory_max_size model model_compress model_validate proof rlimit"
              + " smtlib2_compliant stats timeout trace trace_file_name type_check unsat_core"
              + " verbose warning well_sorted_check"
              + " expand_definitions int_real_coercions mbqi print_warning relevancy");

  private static final Set<String> MODULES =
      words(
          "ackermannization algebraic combined_solver fixedpoint fp lp model model_evaluator nlsat"
              + " nnf opt parallel parser pi pp rcf rewriter sat sls smt solver tactic");

  /** The options of a script that do the work of a parameter with another name. */
  private static final Map<String, String> COUNTERPARTS =
      Map.of(
          "rlimit", "reproducible-resource-limit",
          "sat.random_seed", "random-seed",
          "solver.timeout", "timeout",
          "proof", "produce-proofs");

  /** This parameter is left to the optimiser. */
  private static final String PRIORITY = "opt.priority";

  private static final Option<Boolean> COMPLIANT =
      Option.flag("smtlib2_compliant", false, "Respond as the standard says.");

  private final Map<String, String> values = new HashMap<>();
  private boolean isCompliant;

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  /** Z3 ignores case, and takes a hyphen for an underscore. */
  private static String normalised(String key) {
    return key.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  static boolean isKnown(String key) {
    String name = normalised(key);
    int dot = name.indexOf('.');
    return dot < 0 ? GLOBAL.contains(name) : MODULES.contains(name.substring(0, dot));
  }

  /** Sets a parameter, or tells that there is none of this name. */
  boolean set(String key, String value, Script script) {
    if (!isKnown(key) || key.equals(PRIORITY)) {
      return false;
    }
    String name = normalised(key);
    if (name.equals(COMPLIANT.key())) {
      isCompliant = COMPLIANT.parse(value);
      if (isCompliant) {
        script.setOption("print-success", "true");
      }
    } else if (script.setOption(name, value)) {
      return true;
    } else if (COUNTERPARTS.containsKey(name)) {
      script.setOption(COUNTERPARTS.get(name), value);
    }
    values.put(name, value);
    return true;
  }

  /** The value of a parameter that the script has set, and that no option of Entente shares. */
  Optional<String> get(String key) {
    String name = normalised(key);
    return Optional.ofNullable(values.getOrDefault(name, name.equals("rlimit") ? "0" : null));
  }

  /** Whether the script has asked for the standard's responses. */
  boolean isCompliant() {
    return isCompliant;
  }
}
