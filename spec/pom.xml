<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eigsh</groupId>
    <artifactId>eigsh-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>eigsh-spec</artifactId>
  <description>The Spock suite.</description>

  <properties>
    <module.name>dev.eigsh.spec</module.name>
    <maven.install.skip>true</maven.install.skip>
    <eigsh.root>${project.basedir}/..</eigsh.root>
    <eigsh.corpus>${eigsh.root}/../shared/corpus</eigsh.corpus>
    <eigsh.full>false</eigsh.full>
    <spec.jvm>-Xmx2g -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 "-Djava.util.logging.config.file=${project.basedir}/src/test/resources/logging.properties"</spec.jvm>
    <!-- Groovy and Spock do not run long enough to repay the optimizing compiler, which would take a core from the specs. -->
    <spec.jit>-XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput "-XX:CompilerDirectivesFile=${project.basedir}/compiler-directives.json"</spec.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-commons-math</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.eigsh</groupId>
      <artifactId>eigsh-shell</artifactId>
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
    <dependency>
      <!-- ArchUnit complains without a logger. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>groovy-4-host</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.groovy</groupId>
                  <artifactId>groovy</artifactId>
                  <version>${groovy4.version}</version>
                  <destFileName>groovy-4.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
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
          <argLine>${spec.jvm} ${spec.jit} --add-modules=jdk.incubator.vector</argLine>
          <forkCount>2</forkCount>
          <workingDirectory>${project.build.directory}</workingDirectory>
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
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <!-- CodeNarc runs on Groovy 4, so it gets a class path of its own. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>codenarc</id>
                <phase>process-test-sources</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>org.codenarc.CodeNarc</mainClass>
                  <includeProjectDependencies>false</includeProjectDependencies>
                  <includePluginDependencies>true</includePluginDependencies>
                  <arguments>
                    <argument>-basedir=${eigsh.root}</argument>
                    <argument>-excludes=**/target/**</argument>
                    <argument>-rulesetfiles=file:${eigsh.root}/config/codenarc.groovy</argument>
                    <argument>-report=console</argument>
                    <argument>-failOnError=true</argument>
                    <argument>-maxPriority1Violations=0</argument>
                    <argument>-maxPriority2Violations=0</argument>
                    <argument>-maxPriority3Violations=0</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.codenarc</groupId>
                <artifactId>CodeNarc</artifactId>
                <version>3.7.0-groovy-4.0</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- For .ci/release-guard: only the specs of the manual, on the release that is unpacked in this folder. -->
    <profile>
      <id>released-manual</id>
      <activation>
        <property>
          <name>eigsh.release</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.gmavenplus</groupId>
            <artifactId>gmavenplus-plugin</artifactId>
            <configuration>
              <testSources>
                <testSource>
                  <directory>${project.basedir}/src/test/groovy</directory>
                  <includes>
                    <include>**/docs/*.groovy</include>
                    <include>**/shell/Checkout.groovy</include>
                    <include>**/shell/Outcome.groovy</include>
                  </includes>
                </testSource>
              </testSources>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <includes combine.self="override">
                <include>**/docs/*Spec</include>
              </includes>
              <reportsDirectory>${project.build.directory}/release-reports</reportsDirectory>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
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
              <!-- The default run has the processor's full width, which with AVX-512 is 512 bits. -->
              <execution>
                <id>vectors-of-128-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${spec.jvm} ${spec.jit} --add-modules=jdk.incubator.vector -XX:MaxVectorSize=16</argLine>
                  <includes combine.self="override">
                    <include>**/KernelSpec</include>
                  </includes>
                  <reportNameSuffix>128</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>vectors-of-256-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${spec.jvm} ${spec.jit} --add-modules=jdk.incubator.vector -XX:MaxVectorSize=32</argLine>
                  <includes combine.self="override">
                    <include>**/KernelSpec</include>
                  </includes>
                  <reportNameSuffix>256</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
