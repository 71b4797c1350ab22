@echo off
rem Runs the pollard command. It needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal
set "jar=%~dp0..\lib\pollard.jar"
set "java="
if defined JAVA_HOME (set "java=%JAVA_HOME%\bin\java.exe") else for %%j in (java.exe) do set "java=%%~$PATH:j"
if not exist "%java%" (
  echo pollard: no Java was found; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 2
)
rem One page is over before the optimizing compiler pays for itself, so only the quick one runs,
rem and early. The heap starts large enough that most pages need no collection.
set "flags=-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.25 -XX:C1MaxInlineLevel=4"
set "flags=%flags% -XX:C1MaxInlineSize=20 -XX:-UsePerfData"
set "flags=%flags% -XX:+UseSerialGC -XX:InitialRAMPercentage=8 -XX:MaxTenuringThreshold=1"

rem An archive of loaded classes halves the time that Java takes to start. Each pair of a jar and
rem a JVM has its own, named by their sizes and dates, in the user's own folder.
if not defined POLLARD_CACHE set "POLLARD_CACHE=%LOCALAPPDATA%\pollard\classes"
for %%a in ("%jar%") do for %%b in ("%java%") do set "name=%%~za-%%~ta-%%~zb-%%~tb"
set "name=%name:/=%"
set "name=%name::=%"
set "archive=%POLLARD_CACHE%\%name: =%.jsa"
if "%~1"=="--make-class-archive" goto make_archive

set "sharing="
if "%POLLARD_CACHE%"=="off" goto run
if exist "%archive%" (
  set sharing="-XX:SharedArchiveFile=%archive%" -Xshare:auto -Xlog:disable
  goto run
)
rem The lock keeps several commands from making it at once, or from trying again after a failure.
mkdir "%archive%.lock" 2>nul && start "" /min /low cmd /c call "%~f0" --make-class-archive

:run
"%java%" %flags% %POLLARD_JAVA_OPTIONS% %sharing% -jar "%jar%" %*
exit /b %errorlevel%

:make_archive
rem The archive gets its name only when it is whole.
"%java%" %flags% "-XX:ArchiveClassesAtExit=%archive%.lock\new" -cp "%jar%" ^
  dev.pollard.cli.WarmUp >nul 2>&1 ^
  && move /y "%archive%.lock\new" "%archive%" >nul && rmdir "%archive%.lock"
