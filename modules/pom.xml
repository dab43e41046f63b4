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
    <module>libs/lib-imagej</module>
    <module>libs/lib-jackson</module>
    <module>api/files-api</module>
    <module>api/image-api</module>
    <module>api/source-api</module>
    <module>api/source-testkit</module>
    <module>api/web-api</module>
    <module>services/catalog</module>
    <module>services/companions</module>
    <module>services/containers</module>
    <module>services/duplicates</module>
    <module>services/export</module>
    <module>services/files</module>
    <module>services/http</module>
    <module>services/image-provider</module>
    <module>services/library</module>
    <module>services/metadata</module>
    <module>services/places</module>
    <module>services/plugins</module>
    <module>services/processes</module>
    <module>services/regions</module>
    <module>services/sidecars</module>
    <module>services/sqlite</module>
    <module>services/storage</module>
    <module>services/video</module>
    <module>sources/source-archive</module>
    <module>sources/source-folder</module>
    <module>sources/source-gallery</module>
    <module>sources/source-web</module>
    <module>sources/source-webdav</module>
    <module>decoders/decoder-builtin</module>
    <module>decoders/decoder-ffmpeg</module>
    <module>decoders/decoder-imagej</module>
    <module>decoders/decoder-svg</module>
    <module>decoders/decoder-vips</module>
    <module>windows/catalog-ui</module>
    <module>windows/duplicates-ui</module>
    <module>windows/explorer</module>
    <module>windows/files-ui</module>
    <module>windows/library-ui</module>
    <module>windows/platform-patches</module>
    <module>windows/plugins-ui</module>
    <module>windows/regions-ui</module>
    <module>windows/shell</module>
    <module>windows/viewer</module>
    <module>windows/widgets</module>
    <module>cli</module>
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
