<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pcc</groupId>
    <artifactId>pcc</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pcc-network</artifactId>
  <description>The network priors.</description>

  <dependencies>
    <dependency>
      <groupId>org.pcc</groupId>
      <artifactId>pcc-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
