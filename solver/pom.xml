<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.entente</groupId>
    <artifactId>entente-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>entente-solver</artifactId>
  <name>Entente Solver</name>
  <description>What a Java user holds: assembly, clausifying, scopes, cores and the model check</description>

  <dependencies>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-checker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-proof</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente-smtlib</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- (get-info :version) reads this. -->
              <Implementation-Version>${project.version}</Implementation-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
