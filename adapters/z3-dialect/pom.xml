<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.entente</groupId>
    <artifactId>entente-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>entente-z3-dialect</artifactId>
  <name>Entente Z3 Dialect</name>
  <description>Z3's additions to SMT-LIB, for scripts and clients that were written for Z3</description>

  <dependencies>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-smtlib</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
