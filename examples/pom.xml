<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.chromesh</groupId>
    <artifactId>chromesh-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chromesh-examples</artifactId>
  <name>Chromesh examples</name>
  <description>Small complete programs that use only the public API.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <ejml.version>0.46.1</ejml.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
      <version>${ejml.version}</version>
    </dependency>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-zoltan</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-mpi</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <phase>none</phase>
          </execution>
          <!-- For scripts/example, which has the other jars from the launcher. -->
          <execution>
            <id>ejml</id>
            <configuration>
              <outputDirectory>${project.build.directory}/ejml</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.ejml</groupId>
                  <artifactId>ejml-core</artifactId>
                  <version>${ejml.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.ejml</groupId>
                  <artifactId>ejml-ddense</artifactId>
                  <version>${ejml.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.ejml</groupId>
                  <artifactId>ejml-dsparse</artifactId>
                  <version>${ejml.version}</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
