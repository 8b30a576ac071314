<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.smarty4j</groupId>
    <artifactId>smarty4j-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>smarty4j-gradle-plugin</artifactId>
  <name>smarty4j Gradle plugin</name>
  <description>Checks a project's templates during its build, extracts their messages, and reloads them in bootRun.</description>

  <properties>
    <module.name>io.github.smarty4j.gradle</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.smarty4j</groupId>
      <artifactId>smarty4j-tooling</artifactId>
    </dependency>
    <!-- Gradle does not publish its API on Maven Central. This is that API's jar, repackaged. -->
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>org.codehaus.groovy</groupId>
          <artifactId>groovy-all</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- The projects that the tests build depend on it. -->
    <dependency>
      <groupId>io.github.smarty4j</groupId>
      <artifactId>smarty4j-spring-boot-autoconfigure</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
