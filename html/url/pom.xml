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

  <artifactId>pollard-url</artifactId>
  <description>URLs, origins and character encodings.</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <idl.module>url</idl.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-webidl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-idna</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-chardet</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.albfernandez</groupId>
      <artifactId>juniversalchardet</artifactId>
      <version>2.5.2</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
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
