<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nonstat</groupId>
    <artifactId>nonstat-modules</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>nonstat-cli</artifactId>
  <packaging>nbm</packaging>
  <name>Nonstat Command Line</name>
  <description>The command line: every analysis in Lookup as a command.</description>

  <properties>
    <!-- Plugins are loaded in a JVM of their own, which is not measured. -->
    <coverage.minimum>0.75</coverage.minimum>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-output</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-workspace</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-readers</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-transforms</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-report</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-patterns</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-changepoints</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
