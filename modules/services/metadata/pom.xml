<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>vitrine-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>metadata</artifactId>
  <packaging>nbm</packaging>

  <name>Metadata</name>
  <description>EXIF, IPTC, XMP and GPS in readable form.</description>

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
      <groupId>com.drewnoakes</groupId>
      <artifactId>metadata-extractor</artifactId>
      <version>2.22.0</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>storage</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>containers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>sidecars</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>video</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>image-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>source-folder</artifactId>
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
          <publicPackages>
            <publicPackage>org.vitrine.metadata.api</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
