<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>vitrine-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../modules/pom.xml</relativePath>
  </parent>

  <artifactId>branding</artifactId>
  <packaging>nbm</packaging>

  <name>Branding</name>
  <description>The name, icons and splash, and the platform's menus trimmed to an image browser's.</description>
</project>
