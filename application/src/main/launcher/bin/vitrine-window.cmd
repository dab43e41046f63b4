@echo off
rem Opens the window and leaves no console behind.
setlocal DisableDelayedExpansion
set "vitrine_java=javaw"
if defined JAVA_HOME set "vitrine_java=%JAVA_HOME%\bin\javaw"
if exist "%~dp0..\..\runtime\bin\javaw.exe" set "vitrine_java=%~dp0..\..\runtime\bin\javaw"
start "" "%vitrine_java%" "@%~dp0..\etc\vitrine.options" %VITRINE_JAVA_OPTIONS% -jar "%~dp0..\launcher.jar" %*
