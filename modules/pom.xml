<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nonstat</groupId>
    <artifactId>nonstat-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>nonstat-modules</artifactId>
  <packaging>pom</packaging>
  <name>Nonstat Modules</name>
  <description>The NetBeans modules, which are also the jars of the command line and the library.</description>

  <modules>
    <module>lib-math</module>
    <module>lib-jfreechart</module>
    <module>lib-json</module>
    <module>api</module>
    <module>readers</module>
    <module>transforms</module>
    <module>binning</module>
    <module>stationarity</module>
    <module>forecast</module>
    <module>trajectories</module>
    <module>functionals</module>
    <module>patterns</module>
    <module>changepoints</module>
    <module>report</module>
    <module>output</module>
    <module>workspace</module>
    <module>cli</module>
    <module>desktop</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
