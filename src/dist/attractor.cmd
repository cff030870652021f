@echo off
rem Runs attractor from an unpacked archive.
rem   ATTRACTOR_JAVA_OPTS   more JVM options, such as -Xmx30g
rem   ATTRACTOR_CLASSPATH   jars that hold backend plugins
setlocal DisableDelayedExpansion
for %%D in ("%~dp0..") do set "root=%%~fD"

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined java for %%J in (java.exe) do set "java=%%~$PATH:J"
if not exist "%java%" (
  echo attractor: Java 17 or later is needed; install it or set JAVA_HOME 1>&2
  exit /b 4
)
set "jars=%root%\attractor.jar;%root%\lib\*"
set "options=%root%\config\jvm.options"
set "main=org.stringattractors.internal.cli.Main"

rem A class-data archive halves the start-up time. It fits one JDK, jar and place, so its
rem directory in the user's cache is named after the place, and the file after the other two.
for %%J in ("%java%") do set "stamp=%%~tJ"
for %%J in ("%root%\attractor.jar") do set "stamp=%stamp%-%%~tJ"
set "stamp=%stamp::=%"
set "stamp=%stamp:/=%"
set "place=%root::=%"
set "cache=%LOCALAPPDATA%\attractor\classes\%place%"
set "archive=%cache%\%stamp%.jsa"
if exist "%archive%.tried" goto run
mkdir "%cache%" 2>nul
(type nul >"%archive%.tried") 2>nul || goto run
"%java%" "@%options%" "-XX:DumpLoadedClassList=%archive%.list" -cp "%jars%" org.stringattractors.internal.cli.Training solve "%root%\licenses\Apache-2.0.txt" --json >nul 2>&1 <nul
"%java%" "@%options%" -Xshare:dump "-XX:SharedClassListFile=%archive%.list" "-XX:SharedArchiveFile=%archive%.draft" -cp "%jars%" >nul 2>&1 <nul
move /y "%archive%.draft" "%archive%" >nul 2>&1

:run
set "shared="
if exist "%archive%" set shared="-XX:SharedArchiveFile=%archive%" -Xshare:auto
if defined ATTRACTOR_CLASSPATH set "jars=%jars%;%ATTRACTOR_CLASSPATH%"
rem A batch file cannot tell whether it has a terminal, so the program is asked to look.
set "terminal="
if defined WT_SESSION set "terminal=-Dattractor.terminal=console -Djdk.console=java.base"
"%java%" "@%options%" %shared% %terminal% %ATTRACTOR_JAVA_OPTS% -cp "%jars%" %main% %*
exit /b %ERRORLEVEL%
