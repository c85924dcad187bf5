@echo off
rem Runs an unpacked avrlab, from any directory. Put this folder on the PATH.
rem No path is used inside brackets or outside quotes, since it may hold a bracket or an ampersand.
setlocal DisableDelayedExpansion
set "AVRLAB_ROOT=%~dp0"
set "AVRLAB_JAR=%AVRLAB_ROOT%lib\avrlab.jar"
set "AVRLAB_OPTIONS=%AVRLAB_ROOT%lib\jvm.options"
if not exist "%AVRLAB_JAR%" goto no_jar

set "AVRLAB_JAVA=%AVRLAB_ROOT%runtime\bin\java.exe"
if exist "%AVRLAB_JAVA%" goto find_archive
if not defined JAVA_HOME goto search_path
set "AVRLAB_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%AVRLAB_JAVA%" goto find_archive
goto no_java

:search_path
set "AVRLAB_JAVA="
for %%g in (java.exe) do set "AVRLAB_JAVA=%%~$PATH:g"
if not defined AVRLAB_JAVA goto no_java

:find_archive
rem An archive of classes fits one jar and one Java, so its folder is named after the size and the date of each.
set "AVRLAB_CACHE=%LOCALAPPDATA%\avrlab\classes"
for %%g in ("%AVRLAB_JAR%") do set "AVRLAB_KEY=%%~zg-%%~tg"
for %%g in ("%AVRLAB_JAVA%") do set "AVRLAB_KEY=%AVRLAB_KEY%-%%~zg-%%~tg"
set "AVRLAB_KEY=%AVRLAB_KEY:/=%"
set "AVRLAB_KEY=%AVRLAB_KEY::=%"
set "AVRLAB_KEY=%AVRLAB_KEY: =%"
set "AVRLAB_ENTRY=%AVRLAB_CACHE%\%AVRLAB_KEY%"
if exist "%AVRLAB_ENTRY%\tried" goto run

rem Java before 17 refuses this option.
"%AVRLAB_JAVA%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
if %errorlevel% neq 0 goto no_java
if not defined LOCALAPPDATA goto run
if exist "%AVRLAB_ENTRY%" goto make_archive
rd /s /q "%AVRLAB_CACHE%" >nul 2>&1
mkdir "%AVRLAB_ENTRY%" 2>nul
if not exist "%AVRLAB_ENTRY%" goto run
echo avrlab: preparing for quick starts, which is done only once ... 1>&2

:make_archive
rem Java 17 archives no class from a jar with a space in its path, and a short name has none.
for %%g in ("%AVRLAB_ENTRY%") do set "AVRLAB_SHORT=%%~sg"
"%AVRLAB_JAVA%" -cp "%AVRLAB_JAR%" avrlab.cli.ClassArchiveMaker "%AVRLAB_SHORT%" "%AVRLAB_OPTIONS%" "%AVRLAB_ROOT%samples" <nul >nul 2>&1
rem With exit code 3, another run is making it.
if %errorlevel% neq 3 echo tried>"%AVRLAB_ENTRY%\tried"

:run
set "AVRLAB_SHARING="
for %%g in ("%AVRLAB_ENTRY%") do set "AVRLAB_SHORT=%%~sg"
if exist "%AVRLAB_SHORT%\jsa" set "AVRLAB_SHARING=-XX:SharedArchiveFile=%AVRLAB_SHORT%\jsa"
if exist "%AVRLAB_SHORT%\aot" set "AVRLAB_SHARING=-XX:AOTCache=%AVRLAB_SHORT%\aot"
if not exist "%AVRLAB_SHORT%\avrlab.jar" set "AVRLAB_SHARING="
if defined AVRLAB_SHARING set "AVRLAB_JAR=%AVRLAB_SHORT%\avrlab.jar"
if not defined AVRLAB_SHARING set "AVRLAB_SHARING=-Xshare:auto"
set "AVRLAB_GRADING="
if "%~1"=="grade" set AVRLAB_GRADING="@%AVRLAB_ROOT%lib\grade.options"

rem avrlab writes UTF-8. The console gets its own code page back afterwards. chcp would swallow the input.
set "AVRLAB_PAGE="
for /f "tokens=2 delims=:." %%g in ('%SystemRoot%\System32\chcp.com ^<nul') do set "AVRLAB_PAGE=%%g"
"%SystemRoot%\System32\chcp.com" 65001 <nul >nul 2>&1
"%AVRLAB_JAVA%" "%AVRLAB_SHARING%" "@%AVRLAB_OPTIONS%" %AVRLAB_GRADING% %JAVA_OPTS% -cp "%AVRLAB_JAR%" avrlab.cli.Main %*
set "AVRLAB_STATUS=%errorlevel%"
if defined AVRLAB_PAGE "%SystemRoot%\System32\chcp.com" %AVRLAB_PAGE% <nul >nul 2>&1
exit /b %AVRLAB_STATUS%

:no_jar
echo avrlab: lib\avrlab.jar is missing; unpack the whole archive, and run avrlab from there 1>&2
exit /b 2

:no_java
echo avrlab: Java is missing or too old; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 2
