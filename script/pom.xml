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

  <artifactId>pollard-script</artifactId>
  <description>Runs a window's JavaScript on GraalJS, through bindings generated from Web IDL.</description>

  <properties>
    <graal.version>25.0.4</graal.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-html</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.polyglot</groupId>
      <artifactId>polyglot</artifactId>
      <version>${graal.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-api</artifactId>
      <version>${graal.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.regex</groupId>
      <artifactId>regex</artifactId>
      <version>${graal.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.shadowed</groupId>
      <artifactId>icu4j</artifactId>
      <version>${graal.version}</version>
    </dependency>

    <dependency>
      <groupId>dev.pollard</groupId>
      <artifactId>pollard-bindgen</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        The bindings use the object model of GraalJS, which its own module does not export. Carrying
        its classes here makes that work on the module path, and pins the one version that fits.
      -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-graaljs</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.graalvm.js</groupId>
                  <artifactId>js-language</artifactId>
                  <version>${graal.version}</version>
                </artifactItem>
              </artifactItems>
              <includes>com/**,META-INF/services/**</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
