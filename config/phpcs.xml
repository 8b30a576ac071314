<?xml version="1.0" encoding="UTF-8"?>
<ruleset name="smarty4j">
  <file>../smarty4j-tooling/src/main/resources</file>
  <file>../smarty4j-cli/src/test/php</file>
  <arg name="extensions" value="php"/>

  <rule ref="Generic.PHP.Syntax"/>
  <rule ref="PSR12"/>
  <!-- The test site is one script. -->
  <rule ref="PSR1">
    <exclude-pattern>site.php</exclude-pattern>
  </rule>
</ruleset>
