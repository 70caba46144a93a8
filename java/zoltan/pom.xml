<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.chromesh</groupId>
    <artifactId>chromesh-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>chromesh-zoltan</artifactId>
  <name>Chromesh Zoltan</name>
  <description>The Zoltan-compatible API, and the METIS and Zoltan partitioners.</description>

  <dependencies>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-mpi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-preset-metis-platform</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-preset-zoltan-platform</artifactId>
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
