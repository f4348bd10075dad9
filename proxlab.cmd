@echo off
rem Runs proxlab on Windows, building target\proxlab.jar first when it is missing.
rem After changing the sources, run "mvn package -Dmaven.test.skip=true" again.
setlocal
set "jar=%~dp0target\proxlab.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not exist "%jar%" (
  echo proxlab: building target\proxlab.jar 1>&2
  call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip=true -Dmaven.javadoc.skip=true -Dmaven.source.skip=true package 1>&2
  if errorlevel 1 exit /b 2
)
"%java%" -jar "%jar%" %*
exit /b %errorlevel%
