<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs target/odp-screen-VERSION.tar. The libraries come from the job's spark.classpath, so the
     archive and a checkout run the same jars in the same order. -->
<project name="archive" default="pack">
  <property name="root" location="../.."/>
  <property name="job" location="../target"/>
  <property name="generated" location="target/archive"/>

  <loadfile property="spark.classpath" srcFile="${job}/spark.classpath" encoding="UTF-8"/>
  <path id="libraries" path="${spark.classpath}"/>

  <target name="classpath">
    <pathconvert property="relative.classpath" refid="libraries" pathsep=":" dirsep="/">
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="spark/*"/>
      </chainedmapper>
    </pathconvert>
    <echo file="${generated}/lib/spark.classpath" message="${relative.classpath}"/>
  </target>

  <target name="completion">
    <mkdir dir="${generated}/completion"/>
    <java classname="odpscreen.shaded.picocli.AutoComplete" fork="true" failonerror="true">
      <classpath location="${job}/odp-screen.jar"/>
      <classpath refid="libraries"/>
      <!-- Shading renames the property with the library. -->
      <sysproperty key="odpscreen.shaded.picocli.autocomplete.systemExitOnError" value="true"/>
      <arg line="--force --name odp-screen --completionScript"/>
      <arg file="${generated}/completion/odp-screen.bash"/>
      <arg value="odpscreen.app.command.RootCommand"/>
    </java>
  </target>

  <!-- Names each library's licence, and copies out the licence and notice files that it carries. -->
  <target name="licences">
    <java sourcefile="src/archive/CollectLicences.java" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${generated}/licenses"/>
      <arg file="${job}/spark.classpath"/>
    </java>
    <unzip src="${job}/odp-screen.jar" dest="${generated}/licenses/odp-screen">
      <patternset includes="**/LICENSE* **/NOTICE*"/>
    </unzip>
  </target>

  <target name="clean">
    <delete dir="${generated}" quiet="true"/>
  </target>

  <!-- Not compressed: jars already are, and gzip would take longer than the rest of the build. -->
  <target name="pack" depends="clean,classpath,completion,licences">
    <patternset id="programs"
        includes="scripts/odp-screen scripts/submit-emr scripts/submit-dataproc scripts/dataproc-java17"/>
    <tar destfile="target/${archive.name}.tar" longfile="posix">
      <tarfileset dir="${root}" prefix="${archive.name}" filemode="755">
        <patternset refid="programs"/>
      </tarfileset>
      <tarfileset dir="${root}" prefix="${archive.name}"
          includes="README.md CHANGELOG.md CITATION.cff LICENSE NOTICE conf/** data-samples/** docs/** scripts/lib/**"/>
      <tarfileset dir="${root}/spark-job/src/main/r" prefix="${archive.name}/r"/>
      <tarfileset dir="${generated}" prefix="${archive.name}"/>
      <tarfileset file="${job}/odp-screen.jar" prefix="${archive.name}/lib"/>
      <mappedresources>
        <path refid="libraries"/>
        <chainedmapper>
          <flattenmapper/>
          <globmapper from="*" to="${archive.name}/lib/spark/*"/>
        </chainedmapper>
      </mappedresources>
    </tar>
  </target>
</project>
