<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nonstat</groupId>
    <artifactId>nonstat-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>nonstat-testkit</artifactId>
  <packaging>jar</packaging>
  <name>Nonstat Test Kit</name>
  <description>Seeded synthetic series for the tests, the benchmarks and samples/, and a short way to run an analysis. Not distributed.</description>

  <dependencies>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
