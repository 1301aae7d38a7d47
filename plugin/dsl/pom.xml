<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eigsh</groupId>
    <artifactId>eigsh-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>eigsh-dsl</artifactId>
  <description>Matrix operators, named options and functions for Groovy 4 and 5.</description>

  <properties>
    <module.name>dev.eigsh.dsl</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-io</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-plot</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.groovy</groupId>
      <artifactId>groovy</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- A copy of Groovy's descriptor under a name of its own, which survives a merging of jars. -->
      <resource>
        <directory>src/main/resources/META-INF/groovy</directory>
        <targetPath>META-INF/eigsh/dsl</targetPath>
      </resource>
    </resources>
  </build>
</project>
