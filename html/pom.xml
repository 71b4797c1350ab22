<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pollard</groupId>
    <artifactId>pollard-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pollard-html</artifactId>
  <description>The HTML parser and serializer, elements, forms, styles, URLs, loading and windows.</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <idl.module>html</idl.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-dom</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-storage</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-htmlparser</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-idna</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-bindgen</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <scope>test</scope>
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
