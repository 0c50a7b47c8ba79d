<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fetches Spark's own JARs, for local mode and for the tests of a cluster. This project has no
  parent, so that Spark gets the versions of its libraries that it asks for, and not Entente's.
  The launcher entente-spark passes spark.version.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.entente</groupId>
  <artifactId>entente-spark-runtime</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
    </dependency>
  </dependencies>
</project>
