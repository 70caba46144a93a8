<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.chromesh</groupId>
    <artifactId>chromesh-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>chromesh-mpi</artifactId>
  <name>Chromesh MPI</name>
  <description>Runs Chromesh across the ranks of an MPI job.</description>

  <dependencies>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-preset-mpi-platform</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Lends ChildJvm to the tests of other modules, whose builds need it even to skip them. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>io/chromesh/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
