<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>health.corridor</groupId>
    <artifactId>corridor</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>installers</artifactId>
  <description>Packages the workstation with a Java runtime of its own.</description>
  <packaging>pom</packaging>

  <profiles>
    <!-- Builds target/Corridor: the application with a trimmed runtime, which runs with no Java installed. -->
    <profile>
      <id>installers</id>
      <dependencies>
        <dependency>
          <groupId>health.corridor</groupId>
          <artifactId>desktop-app</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <!-- jpackage refuses to replace an image. -->
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/jars</outputDirectory>
                  <resources>
                    <resource>
                      <directory>../desktop-app/target</directory>
                      <includes>
                        <include>corridor.jar</include>
                        <include>lib/*.jar</include>
                      </includes>
                    </resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/jpackage</executable>
                  <commandlineArgs>
                    --type app-image --name Corridor --input target/jars --main-jar corridor.jar --dest target
                    --add-modules java.desktop,java.management,java.naming,java.scripting,java.sql,jdk.charsets,jdk.crypto.ec,jdk.unsupported
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
