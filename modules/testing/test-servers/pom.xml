<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vitrine</groupId>
    <artifactId>vitrine-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>test-servers</artifactId>
  <packaging>jar</packaging>

  <name>Test Servers</name>
  <description>Starts real WebDAV, SFTP and S3 servers on loopback, for tests and benchmarks.</description>

  <profiles>
    <!-- A build without tests is spared the download. -->
    <profile>
      <id>s3proxy</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>

      <dependencies>
        <!-- It runs as a process of its own, and stays off the class paths of this module's users. -->
        <dependency>
          <groupId>org.gaul</groupId>
          <artifactId>s3proxy</artifactId>
          <version>2.7.0</version>
          <scope>runtime</scope>
          <optional>true</optional>
        </dependency>
      </dependencies>

      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>generate-resources</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputFile>${project.build.outputDirectory}/org/vitrine/servers/s3proxy.classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
