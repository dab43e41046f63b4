<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- Builds all the examples at once. Each stands alone, and can be copied out of here. -->
  <groupId>org.example</groupId>
  <artifactId>examples</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>action-darkness</module>
    <module>decoder-farbfeld</module>
    <module>source-swatches</module>
    <module>source-tar</module>
  </modules>
</project>
