<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.smarty4j</groupId>
    <artifactId>smarty4j-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>io.github.smarty4j.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>smarty4j Gradle plugin marker</name>
  <description>Leads Gradle from the plugin id io.github.smarty4j to the plugin's jar.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.smarty4j</groupId>
      <artifactId>smarty4j-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
