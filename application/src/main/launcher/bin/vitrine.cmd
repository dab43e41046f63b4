@echo off
rem Finds Java and hands over to launcher.jar, which does the rest alike on every system.
setlocal DisableDelayedExpansion
set "vitrine_java=java"
if defined JAVA_HOME set "vitrine_java=%JAVA_HOME%\bin\java"
if exist "%~dp0..\..\runtime\bin\java.exe" set "vitrine_java=%~dp0..\..\runtime\bin\java"
"%vitrine_java%" "@%~dp0..\etc\vitrine.options" %VITRINE_JAVA_OPTIONS% -jar "%~dp0..\launcher.jar" %*
exit /b %ERRORLEVEL%
