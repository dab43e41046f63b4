<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>vitrine-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>decoder-ffmpeg</artifactId>
  <packaging>nbm</packaging>

  <name>ffmpeg Decoder</name>
  <description>The posters of videos, icons and TGA, through the system's ffmpeg.</description>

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
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>containers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>image-provider</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>processes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>video</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>storage</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
