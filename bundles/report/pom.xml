<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.clearmain</groupId>
    <artifactId>clearmain-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>clearmain-report</artifactId>
  <name>Clearmain report</name>
  <description>Maps and charts as pictures, and the HTML reports</description>

  <dependencies>
    <dependency>
      <groupId>org.clearmain</groupId>
      <artifactId>clearmain-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.clearmain</groupId>
      <artifactId>clearmain-files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.clearmain</groupId>
      <artifactId>clearmain-gis</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>com.j2html</groupId>
      <artifactId>j2html</artifactId>
      <version>1.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>leaflet</artifactId>
      <version>1.9.4</version>
    </dependency>
    <dependency>
      <groupId>org.clearmain</groupId>
      <artifactId>clearmain-testing</artifactId>
    </dependency>
  </dependencies>
</project>
