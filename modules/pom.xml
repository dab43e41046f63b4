<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>vitrine-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vitrine-modules</artifactId>
  <packaging>pom</packaging>

  <name>Vitrine Modules</name>

  <modules>
    <module>storage</module>
    <module>lib-imagej</module>
    <module>lib-jackson</module>
    <module>source-api</module>
    <module>source-testkit</module>
    <module>source-folder</module>
    <module>source-zip</module>
    <module>source-http</module>
    <module>web-api</module>
    <module>source-webdav</module>
    <module>image-api</module>
    <module>formats</module>
    <module>source-json</module>
    <module>decoder-imageio</module>
    <module>decoder-imagej</module>
    <module>decoder-vips</module>
    <module>image-provider</module>
    <module>metadata</module>
    <module>plugins</module>
    <module>cli</module>
    <module>shell</module>
    <module>plugins-ui</module>
    <module>explorer</module>
    <module>viewer</module>
    <module>catalog</module>
    <module>files-api</module>
    <module>files</module>
    <module>export</module>
    <module>duplicates</module>
    <module>annotate</module>
    <module>regions</module>
    <module>organize</module>
    <module>duplicates-ui</module>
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
