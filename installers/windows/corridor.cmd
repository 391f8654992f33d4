@echo off
"%~dp0..\corridor-cli.exe" %*
exit /b %errorlevel%
