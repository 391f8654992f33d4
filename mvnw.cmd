@echo off
rem Runs Maven: an installed 3.8 or newer, or else the release pinned in .mvn\FetchMaven.java.
setlocal
call mvn --batch-mode --version 2>nul | findstr /r /c:"Apache Maven 3\.[89]\." /c:"Apache Maven 3\.[1-9][0-9]\." /c:"Apache Maven [4-9]\." >nul
if errorlevel 1 goto pinned
call mvn %*
exit /b %errorlevel%

:pinned
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH%"
set "PINNED_MAVEN="
for /f "usebackq delims=" %%h in (`java "%~dp0.mvn\FetchMaven.java"`) do set "PINNED_MAVEN=%%h"
if not defined PINNED_MAVEN exit /b 1
call "%PINNED_MAVEN%\bin\mvn.cmd" %*
exit /b %errorlevel%
