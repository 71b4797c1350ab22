<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pollard</groupId>
    <artifactId>pollard-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pollard-webapi</artifactId>
  <description>The web APIs that only script reaches, such as fetch, streams and the console.</description>

  <properties>
    <idl.module>webapi</idl.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-layout</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-bindgen</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
