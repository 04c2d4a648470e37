<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>pcc-example-plugin</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pcc</groupId>
      <artifactId>pcc-api</artifactId>
      <version>0.1.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
    </plugins>
  </build>

  <!-- Inside pcc's checkout or package, the jar there stands in for an installed pcc-api. -->
  <profiles>
    <profile>
      <id>in-checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../pcc-api/target/pcc-api-0.1.0.jar</exists>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.pcc</groupId>
          <artifactId>pcc-api</artifactId>
          <version>0.1.0</version>
          <scope>system</scope>
          <systemPath>${basedir}/../../pcc-api/target/pcc-api-0.1.0.jar</systemPath>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>in-package</id>
      <activation>
        <file>
          <exists>${basedir}/../../lib/pcc-api-0.1.0.jar</exists>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.pcc</groupId>
          <artifactId>pcc-api</artifactId>
          <version>0.1.0</version>
          <scope>system</scope>
          <systemPath>${basedir}/../../lib/pcc-api-0.1.0.jar</systemPath>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
