<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>vitrine-modules</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>formats</artifactId>
  <packaging>nbm</packaging>

  <name>Formats</name>
  <description>What several modules need to know of file formats.</description>

  <dependencies>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>source-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>image-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>lib-imagej</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.vitrine.formats</publicPackage>
            <publicPackage>org.vitrine.formats.jpeg</publicPackage>
            <publicPackage>org.vitrine.formats.tiff</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
