/** Contract tests that any theory or combination can run against itself. */
module dev.entente.testkit {
  requires transitive dev.entente.api;
  requires transitive org.junit.jupiter.api;
  requires dev.entente;
  requires dev.entente.checker; // For Contracts.checked, which loads it as a service.

  exports dev.entente.testkit;

  opens dev.entente.testkit to
      org.junit.platform.commons;

  uses dev.entente.api.Plugin;
}
