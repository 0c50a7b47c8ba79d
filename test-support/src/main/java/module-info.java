/**
 * What the tests of Entente's own modules share. Tests find it on the class path, so it exports
 * nothing, and nothing in it is promised to other projects.
 */
module dev.entente.testsupport {
  requires dev.entente.api;
}
