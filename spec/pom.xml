<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eigsh</groupId>
    <artifactId>eigsh-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>eigsh-spec</artifactId>
  <description>The Spock suite.</description>

  <properties>
    <module.name>dev.eigsh.spec</module.name>
    <eigsh.root>${project.basedir}/..</eigsh.root>
    <eigsh.corpus>${eigsh.root}/../shared/corpus</eigsh.corpus>
    <eigsh.full>false</eigsh.full>
    <spec.jvm>-Xmx2g -Dfile.encoding=UTF-8</spec.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.groovy</groupId>
      <artifactId>groovy</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spockframework</groupId>
      <artifactId>spock-core</artifactId>
      <version>2.5-groovy-5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.gmavenplus</groupId>
        <artifactId>gmavenplus-plugin</artifactId>
        <version>4.3.1</version>
        <configuration>
          <targetBytecode>17</targetBytecode>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>compileTests</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${spec.jvm} --add-modules=jdk.incubator.vector</argLine>
          <includes>
            <include>**/*Spec</include>
          </includes>
          <!-- Properties given on the command line, such as -Deigsh.kernel=plain, reach the specs as well. -->
          <systemPropertyVariables>
            <eigsh.root>${eigsh.root}</eigsh.root>
            <eigsh.corpus>${eigsh.corpus}</eigsh.corpus>
            <eigsh.full>${eigsh.full}</eigsh.full>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The slow specs, and the engine's specs once more as a host without the vector module runs them. -->
    <profile>
      <id>full</id>
      <properties>
        <eigsh.full>true</eigsh.full>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>plain-kernel</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${spec.jvm} -Deigsh.kernel=plain</argLine>
                  <includes combine.self="override">
                    <include>dev/eigsh/spec/engine/**/*Spec</include>
                  </includes>
                  <reportNameSuffix>plain</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
