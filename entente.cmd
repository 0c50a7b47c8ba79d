@echo off
rem Runs Entente on Windows, from an unpacked archive, or from a checkout, which it builds on first use.
rem
rem   JAVA_HOME           the JDK to use; otherwise the java on the PATH
rem   ENTENTE_JAVA_OPTS   more flags for the JVM, such as -Xmx8g
rem
rem Every run is cold, and has no class-data archive.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto no_java
if not defined JAVA_HOME for %%j in (java.exe) do if "%%~$PATH:j"=="" goto no_java

set "jar=%~dp0lib\entente.jar"
if not exist "%jar%" set "jar=%~dp0cli\target\entente.jar"
if exist "%jar%" goto run
rem The script may be waiting on standard input, and standard output belongs to the responses.
call mvn -B -q -Dmaven.test.skip -Dentente.quick -f "%~dp0pom.xml" -pl cli -am package <nul 1>&2
if not exist "%jar%" goto no_build

:run
rem Each default gives way to the user's options. A text holds a word if deleting the word changes it.
setlocal EnableDelayedExpansion
set "options=. !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !ENTENTE_JAVA_OPTS!"
set "collector=-XX:+UseSerialGC"
set "heap=-XX:MaxRAMPercentage=75"
if not "!options:-XX:+Use=!"=="!options!" set "collector="
if not "!options:MaxRAM=!"=="!options!" set "heap="
endlocal & set "defaults=%collector% %heap%"

"%java%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %defaults% "-Dentente.name=%~n0" %ENTENTE_JAVA_OPTS% -cp "%jar%" dev.entente.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo entente: cannot find java; install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:no_build
echo entente: the first run builds Entente, which needs Maven, and that build failed 1>&2
exit /b 2
