<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.entente</groupId>
    <artifactId>entente-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>entente-theory-bv</artifactId>
  <name>Entente Bit-vectors</name>
  <description>Bit-vectors, by rewriting and bit-blasting</description>

  <dependencies>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-solver</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-dpll</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
