<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.chromesh</groupId>
    <artifactId>chromesh-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chromesh-presets</artifactId>
  <packaging>pom</packaging>
  <name>Chromesh presets</name>
  <description>Runs CMake, which builds the C shim and the JavaCPP bindings.</description>

  <modules>
    <module>mpi</module>
    <module>metis</module>
    <module>zoltan</module>
  </modules>

  <properties>
    <chromesh.prefix/>
    <cmake.directory>${chromesh.root}/presets/target/cmake</cmake.directory>
    <javacpp.jar>${settings.localRepository}/org/bytedeco/javacpp/${javacpp.version}/javacpp-${javacpp.version}.jar</javacpp.jar>
    <!-- Each preset sets its own. -->
    <preset.name>none</preset.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
      <version>${javacpp.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${cmake.directory}/${preset.name}/resources</directory>
      </resource>
    </resources>

    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.1</version>
          <executions>
            <execution>
              <goals>
                <goal>add-source</goal>
              </goals>
              <configuration>
                <sources>
                  <source>${cmake.directory}/${preset.name}/java</source>
                </sources>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration>
            <!-- What JavaCPP and the code that it generates do by design. -->
            <compilerArgs>
              <arg>-Xlint:-classfile,-rawtypes,-unchecked,-missing-explicit-ctor</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <!-- The native library sits among the classes, so that tests find it before packaging. -->
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <executions>
            <execution>
              <id>default-jar</id>
              <configuration>
                <excludes>
                  <exclude>**/${javacpp.platform}/**</exclude>
                </excludes>
              </configuration>
            </execution>
            <execution>
              <id>native-jar</id>
              <goals>
                <goal>jar</goal>
              </goals>
              <configuration>
                <classifier>${javacpp.platform}</classifier>
                <includes>
                  <include>**/${javacpp.platform}/**</include>
                </includes>
                <archive>
                  <manifestEntries>
                    <Automatic-Module-Name>io.chromesh.javacpp.${preset.name}.natives</Automatic-Module-Name>
                  </manifestEntries>
                </archive>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <inherited>false</inherited>
        <configuration>
          <executable>cmake</executable>
        </configuration>
        <executions>
          <execution>
            <id>configure</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>-S${chromesh.root}</argument>
                <argument>-B${cmake.directory}</argument>
                <argument>-DCMAKE_TARGET_MESSAGES=OFF</argument>
                <argument>-DCMAKE_RULE_MESSAGES=OFF</argument>
                <argument>-DCHROMESH_PREFIX=${chromesh.prefix}</argument>
                <argument>-DJAVA_HOME=${java.home}</argument>
                <argument>-DJAVACPP_JAR=${javacpp.jar}</argument>
                <argument>-DJAVACPP_PLATFORM=${javacpp.platform}</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>build</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>--build</argument>
                <argument>${cmake.directory}</argument>
                <argument>--parallel</argument>
                <argument>3</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>prefix-from-environment</id>
      <activation>
        <property>
          <name>env.CHROMESH_PREFIX</name>
        </property>
      </activation>
      <properties>
        <chromesh.prefix>${env.CHROMESH_PREFIX}</chromesh.prefix>
      </properties>
    </profile>
  </profiles>
</project>
