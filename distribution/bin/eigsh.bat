@echo off
rem Runs eigsh from an unpacked archive, to which it never writes.
setlocal EnableExtensions DisableDelayedExpansion

if defined JAVA_HOME goto useJavaHome
set "EIGSH_JAVA=java.exe"
where /q java.exe && goto launch
>&2 echo eigsh: Java was not found. Install a Java runtime 17 or newer, and put it on the PATH or set JAVA_HOME.
exit /b 2

:useJavaHome
set "EIGSH_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%EIGSH_JAVA%" goto launch
>&2 echo eigsh: JAVA_HOME has no bin\java.exe. Point it at a Java runtime 17 or newer, or unset it.
exit /b 2

:launch
"%EIGSH_JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\eigsh-shell.jar" %*
exit /b %ERRORLEVEL%
