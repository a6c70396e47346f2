<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.robustness</groupId>
    <artifactId>robustness-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>libraries</artifactId>
  <description>Tests with optional libraries. Each topic has one src folder, run on Tomcat on each Boot line.</description>
  <packaging>pom</packaging>

  <modules>
    <module>jersey/boot4</module>
    <module>jersey/boot3</module>
    <module>webflux/boot4</module>
    <module>webflux/boot3</module>
    <module>adoption/boot4</module>
    <module>adoption/boot3</module>
    <module>input/boot4</module>
    <module>input/boot3</module>
    <module>trackers/boot4</module>
    <module>trackers/boot3</module>
    <module>presets/boot4</module>
    <module>presets/boot3</module>
    <module>openapi/boot4</module>
    <module>openapi/boot3</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.robustness</groupId>
      <artifactId>robustness-spring-boot-starter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>../../../support/src/test/resources</directory>
      </testResource>
      <testResource>
        <directory>../src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../../../support/src/test/java</source>
                <source>../src/test/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <combination>${project.artifactId}</combination>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Checks that are too slow for `mvn verify`, or that need more than a JDK. .ci/run runs them. -->
      <id>slow</id>
      <modules>
        <module>databases/boot4</module>
        <module>databases/boot3</module>
        <module>cloud/boot4</module>
        <module>cloud/boot3</module>
        <module>languages/boot4</module>
        <module>languages/boot3</module>
      </modules>
    </profile>
  </profiles>
</project>
