@echo off
rem Runs a command of Nonstat. The desktop is nonstat64.exe.
setlocal
set "home=%~dp0.."
if "%~1"=="" (
    start "" "%~dp0nonstat64.exe"
    exit /b 0
)
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
set "version=0"
for /f "tokens=3" %%v in ('call "%java%" -version 2^>^&1 ^| findstr /c:" version "') do for /f "delims=.-" %%m in ("%%~v") do set "version=%%m"
if %version% lss 17 (
    echo nonstat: no Java 17 or newer was found. Install one, or set JAVA_HOME. 1>&2
    exit /b 70
)
if not defined NONSTAT_USERDIR set "NONSTAT_USERDIR=%APPDATA%\Nonstat"
"%java%" "-Dnonstat.userdir=%NONSTAT_USERDIR%" %NONSTAT_JAVA_OPTS% -cp "%home%\platform\lib\org-openide-util-lookup.jar;%home%\nonstat\modules\*" org.nonstat.cli.Main %*
exit /b %errorlevel%
