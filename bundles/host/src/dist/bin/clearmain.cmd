@echo off
rem Runs Clearmain. JVM options go in CLEARMAIN_OPTS, such as -Xmx4g.
rem A path may hold any sign, so each is kept in quotes, and out of blocks and calls, which would read it twice.
setlocal DisableDelayedExpansion
set "JAR=%~dp0..\lib\clearmain-host.jar"
if not exist "%JAR%" goto unpack
set "JAVA=%~dp0..\runtime\bin\java.exe"
if exist "%JAVA%" goto run

set "JAVA=java.exe"
if not defined JAVA_HOME goto check
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"

:check
rem This loads Clearmain without running it, which fails if Java is missing or too old.
"%JAVA%" --dry-run -jar "%JAR%" >nul 2>&1
if %ERRORLEVEL% neq 0 goto advise

:run
rem These end before the optimising compiler has repaid its cost.
set "BRIEF="
for %%w in (demo help --help --version) do if "%~1"=="%%w" set "BRIEF=-XX:TieredStopAtLevel=1"
"%JAVA%" "@%~dp0jvm.options" %BRIEF% %CLEARMAIN_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:advise
if defined JAVA_HOME goto stale
>&2 echo Clearmain needs Java 17 or later. There is none on the path. Install it, set JAVA_HOME, or use the zip that has its own Java.
exit /b 2

:stale
>&2 echo Clearmain needs Java 17 or later. JAVA_HOME is "%JAVA_HOME%", which has no such Java. Set it to the folder of one, or clear it.
exit /b 2

:unpack
>&2 echo Some of Clearmain's files are missing. Unpack the whole zip, and run it from there.
exit /b 2
