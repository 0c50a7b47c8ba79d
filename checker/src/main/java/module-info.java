/** The contract checker. Users reach it through {@link dev.entente.api.contract.Contracts}. */
module dev.entente.checker {
  requires transitive dev.entente.api;

  exports dev.entente.checker.referee to
      dev.entente.combination.chain;

  provides dev.entente.api.internal.ContractChecker with
      dev.entente.checker.Checker;
}
