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

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>health.corridor</groupId>
      <artifactId>analytics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Runs Packager, which leaves this system's installers in target. -->
    <profile>
      <id>installers</id>
      <dependencies>
        <dependency>
          <groupId>health.corridor</groupId>
          <artifactId>desktop-app</artifactId>
          <version>${project.version}</version>
          <scope>runtime</scope>
        </dependency>
        <!-- Only for the SPDX licence texts that it carries. -->
        <dependency>
          <groupId>org.cyclonedx</groupId>
          <artifactId>cyclonedx-core-java</artifactId>
          <version>9.0.5</version>
          <scope>runtime</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>health.corridor.installers.Packager</mainClass>
                  <arguments>
                    <argument>${project.basedir}/..</argument>
                    <argument>${project.version}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
