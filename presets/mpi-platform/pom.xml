<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.chromesh</groupId>
    <artifactId>chromesh-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>chromesh-preset-mpi-platform</artifactId>
  <name>Chromesh preset for MPI, with native code</name>
  <description>The JavaCPP bindings for MPI, and their JNI library for each platform.</description>

  <dependencies>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-preset-mpi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.chromesh</groupId>
      <artifactId>chromesh-preset-mpi</artifactId>
      <version>${project.version}</version>
      <classifier>${javacpp.platform}</classifier>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
