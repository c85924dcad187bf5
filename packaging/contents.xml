<?xml version="1.0" encoding="UTF-8"?>
<!-- What every archive holds. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xsi:schemaLocation="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0 https://maven.apache.org/xsd/assembly-component-2.2.0.xsd">
  <!-- The launcher is at the top, as in a checkout, so the manual's commands work in both. -->
  <files>
    <file>
      <source>${project.basedir}/../packaging/avrlab</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../packaging/avrlab.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>${project.basedir}/../packaging/archive-readme.md</source>
      <destName>README.md</destName>
    </file>
    <file>
      <source>${project.basedir}/../packaging/launch.sh</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/../packaging/jvm.options</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/../packaging/grade.options</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/avrlab.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/avrlab.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
    <file>
      <source>${project.build.outputDirectory}/META-INF/THIRD-PARTY.txt</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory />
      <includes>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>samples/**</include>
      </includes>
      <excludes>
        <exclude>samples/*/target/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</component>
