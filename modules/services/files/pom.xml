<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>vitrine-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>files</artifactId>
  <packaging>nbm</packaging>

  <name>File Operations</name>
  <description>Copy, move, rename and trash, with guards and an undo journal.</description>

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
      <artifactId>files-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>storage</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>catalog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>companions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>source-folder</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>source-archive</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>source-gallery</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vitrine</groupId>
      <artifactId>source-web</artifactId>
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
            <publicPackage>org.vitrine.files.api</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
