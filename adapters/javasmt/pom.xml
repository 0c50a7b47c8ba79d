<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.entente</groupId>
    <artifactId>entente-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>entente-javasmt</artifactId>
  <name>Entente for JavaSMT</name>
  <description>Entente as a back end of JavaSMT</description>

  <dependencies>
    <dependency>
      <groupId>dev.entente</groupId>
      <artifactId>entente</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sosy-lab</groupId>
      <artifactId>java-smt</artifactId>
      <version>5.0.1</version>
      <!-- Its own solvers are a large download. A program that wants them depends on JavaSMT itself. -->
      <exclusions>
        <exclusion>
          <groupId>de.uni-freiburg.informatik.ultimate</groupId>
          <artifactId>smtinterpol</artifactId>
        </exclusion>
        <exclusion>
          <groupId>io.github.uuverifiers</groupId>
          <artifactId>princess_2.13</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- JavaSMT's manifest names JARs by other file names than Maven gives them. -->
            <arg>-Xlint:-path</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Pjavasmt-peers test. The same suite runs on the solvers that JavaSMT 5.0.1 ships. -->
    <profile>
      <id>javasmt-peers</id>
      <dependencies>
        <dependency>
          <groupId>de.uni-freiburg.informatik.ultimate</groupId>
          <artifactId>smtinterpol</artifactId>
          <version>2.5-1242-g5c50fb6d</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>io.github.uuverifiers</groupId>
          <artifactId>princess_2.13</artifactId>
          <version>2024-01-12</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <javasmt.solvers>ENTENTE,SMTINTERPOL,PRINCESS</javasmt.solvers>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
