<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.entente</groupId>
    <artifactId>entente-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>entente</artifactId>
  <name>Entente</name>
  <description>The one dependency that brings the solver and every built-in module</description>

  <properties>
    <!-- This module exports nothing of its own. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-dpll</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-gdpll</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-combination-no</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-combination-chain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-combination-dtc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-theory-euf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-theory-dl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-theory-arrays</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-theory-bv</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-theory-datatypes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-theory-lra</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-theory-lia</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
