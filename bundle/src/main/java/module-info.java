/** The solver with every built-in theory, combination and engine. */
module dev.entente {
  requires transitive dev.entente.solver;
  requires transitive dev.entente.smtlib;
  requires transitive dev.entente.optimiser;
  requires transitive dev.entente.dpll;
  requires transitive dev.entente.gdpll;
  requires transitive dev.entente.combination.common;
  requires transitive dev.entente.combination.dtc;
  requires transitive dev.entente.combination.no;
  requires transitive dev.entente.combination.chain;
  requires transitive dev.entente.theory.euf;
  requires transitive dev.entente.theory.dl;
  requires transitive dev.entente.theory.arrays;
  requires transitive dev.entente.theory.bv;
  requires transitive dev.entente.theory.datatypes;
  requires transitive dev.entente.theory.lra;
  requires transitive dev.entente.theory.lia;
}
