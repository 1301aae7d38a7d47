<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eigsh</groupId>
    <artifactId>eigsh-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>eigsh-distribution</artifactId>
  <packaging>pom</packaging>
  <description>The shell as an archive that needs only a Java runtime.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-shell</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>eigsh-${project.version}</finalName>
    <plugins>
      <!-- Lists the libraries of the archive, and fails on any licence that is not one of the permissive ones named here. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.0</version>
        <executions>
          <execution>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <acceptPomPackaging>true</acceptPomPackaging>
              <force>true</force>
              <outputDirectory>${project.build.directory}/licenses</outputDirectory>
              <excludedGroups>dev\.eigsh</excludedGroups>
              <excludedScopes>test,provided</excludedScopes>
              <failOnBlacklist>true</failOnBlacklist>
              <failOnMissing>true</failOnMissing>
              <includedLicenses>Apache-2.0|MIT|BSD-3-Clause|0BSD</includedLicenses>
              <licenseMerges>
                <merge>Apache-2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0|Apache License, Version 2.0|The Apache License, Version 2.0</merge>
                <merge>MIT|MIT License|The MIT License</merge>
                <merge>BSD-3-Clause|The BSD License</merge>
              </licenseMerges>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>archive.xml</descriptor>
              </descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
