<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nonstat</groupId>
    <artifactId>nonstat-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>nonstat-branding</artifactId>
  <packaging>nbm</packaging>
  <name>Nonstat Branding</name>
  <description>The name, icons, splash and look of the desktop.</description>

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
            <!-- Tools > Plugins lists the user's plugins, and not the parts of the product. -->
            <manifestEntries>
              <AutoUpdate-Show-In-Client>false</AutoUpdate-Show-In-Client>
              <AutoUpdate-Essential-Module>true</AutoUpdate-Essential-Module>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
