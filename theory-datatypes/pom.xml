<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.entente</groupId>
    <artifactId>entente-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>entente-theory-datatypes</artifactId>
  <name>Entente Datatypes</name>
  <description>Algebraic datatypes, on the shared e-graph</description>

  <dependencies>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-theory-euf</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
