<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.chromesh</groupId>
    <artifactId>chromesh-presets</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chromesh-preset-zoltan</artifactId>
  <name>Chromesh preset for Zoltan</name>
  <description>JavaCPP bindings for Zoltan.</description>

  <properties>
    <preset.name>zoltan</preset.name>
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
