<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it sets no version of any other library. -->
  <groupId>io.chromesh</groupId>
  <artifactId>chromesh-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Chromesh BOM</name>
  <description>Keeps the versions of Chromesh's artifacts in step.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.chromesh</groupId>
        <artifactId>chromesh-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.chromesh</groupId>
        <artifactId>chromesh-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.chromesh</groupId>
        <artifactId>chromesh-mpi</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.chromesh</groupId>
        <artifactId>chromesh-zoltan</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.chromesh</groupId>
        <artifactId>chromesh-opencl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.chromesh</groupId>
        <artifactId>chromesh-preset-metis-platform</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.chromesh</groupId>
        <artifactId>chromesh-preset-mpi-platform</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.chromesh</groupId>
        <artifactId>chromesh-preset-zoltan-platform</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
