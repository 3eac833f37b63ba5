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
  <description>One page on a series: its changes, its forecast, its possible futures and a strategy on them.</description>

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
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-stationarity</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-forecast</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-trajectories</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-changepoints</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nonstat</groupId>
      <artifactId>nonstat-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <!-- For the options and the wording that the report shares with the single commands. -->
          <moduleDependencies>
            <moduleDependency>
              <id>org.nonstat:nonstat-stationarity</id>
              <type>impl</type>
            </moduleDependency>
            <moduleDependency>
              <id>org.nonstat:nonstat-forecast</id>
              <type>impl</type>
            </moduleDependency>
            <moduleDependency>
              <id>org.nonstat:nonstat-trajectories</id>
              <type>impl</type>
            </moduleDependency>
            <moduleDependency>
              <id>org.nonstat:nonstat-functionals</id>
              <type>impl</type>
            </moduleDependency>
          </moduleDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
