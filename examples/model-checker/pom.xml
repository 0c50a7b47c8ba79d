<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- The installed parent brings Java 17, JUnit, AssertJ and the lint profile. It is optional. -->
  <parent>
    <groupId>dev.entente</groupId>
    <artifactId>entente-parent</artifactId>
    <version>0.1.0</version>
    <relativePath/>
  </parent>

  <groupId>dev.entente.examples</groupId>
  <artifactId>model-checker</artifactId>
  <description>McMillan's model checking by interpolation</description>

  <dependencies>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente</artifactId>
      <version>${project.parent.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
  </build>
</project>
