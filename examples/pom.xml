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
  </properties>

  <dependencies>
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
</project>
