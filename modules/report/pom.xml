<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nonstat</groupId>
    <artifactId>nonstat-modules</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>nonstat-report</artifactId>
  <packaging>nbm</packaging>
  <name>Nonstat Report</name>
  <description>The main job in one run: stationarity, forecast, bundle and functional.</description>

  <dependencies>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-functionals</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>
</project>
