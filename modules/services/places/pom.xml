<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>vitrine-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>places</artifactId>
  <packaging>nbm</packaging>

  <name>Places</name>
  <description>Town names and country outlines, with no network.</description>

  <dependencies>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- scripts/map-data fills it. Without it the build goes on, and the map says what is missing. -->
      <resource>
        <directory>map-data/converted</directory>
        <targetPath>org/vitrine/places</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.vitrine.places</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
