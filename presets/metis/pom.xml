<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.chromesh</groupId>
    <artifactId>chromesh-presets</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chromesh-preset-metis</artifactId>
  <name>Chromesh preset for METIS</name>
  <description>JavaCPP bindings for METIS.</description>

  <properties>
    <preset.name>metis</preset.name>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
