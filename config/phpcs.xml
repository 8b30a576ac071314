<?xml version="1.0" encoding="UTF-8"?>
<ruleset name="smarty4j">
  <file>../smarty4j-tooling/src/main/resources</file>
  <file>../smarty4j-cli/src/test/php</file>
  <arg name="extensions" value="php"/>

  <rule ref="Generic.PHP.Syntax"/>
  <rule ref="PSR12">
    <!-- The recorder is one file, and the test site is one script. -->
    <exclude name="PSR1.Classes.ClassDeclaration"/>
    <exclude name="PSR1.Files.SideEffects"/>
  </rule>
</ruleset>
