<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>library-examples</artifactId>
  <version>1.0</version>
  <packaging>jar</packaging>
  <name>Nonstat as a library</name>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.proc>full</maven.compiler.proc>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.nonstat</groupId>
        <artifactId>nonstat-bom</artifactId>
        <version>1.0.0-SNAPSHOT</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-readers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-functionals</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-patterns</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <mainClass>org.example.Examples</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
