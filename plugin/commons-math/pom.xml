<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eigsh</groupId>
    <artifactId>eigsh-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>eigsh-commons-math</artifactId>
  <description>Adapters for Apache Commons Math, and a drop-in for its EigenDecomposition.</description>

  <properties>
    <module.name>dev.eigsh.commonsmath</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
