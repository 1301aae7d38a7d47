<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eigsh</groupId>
    <artifactId>eigsh-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>eigsh-commons-math-dsl</artifactId>
  <description>The Groovy matrix language on the types of Apache Commons Math.</description>

  <properties>
    <module.name>dev.eigsh.commonsmath.dsl</module.name>
    <!-- It exports no package. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-commons-math</artifactId>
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
        <targetPath>META-INF/eigsh/commonsmath/dsl</targetPath>
      </resource>
    </resources>
  </build>
</project>
