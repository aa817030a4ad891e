@echo off
rem Starts tribopt on TRIBOPT_JAVA (a java program or a JDK's folder), or else on that of JAVA_HOME or of the PATH.
rem TRIBOPT_OPTS holds further options for Java, such as -Xmx8g. The jar itself refuses a Java that is too old.
rem Paths may hold brackets and exclamation marks, so there are no blocks and no delayed expansion here.
setlocal EnableExtensions DisableDelayedExpansion
if not defined TRIBOPT_JAR set "TRIBOPT_JAR=%~dp0..\tribopt.jar"

set "JAVA="
if defined TRIBOPT_JAVA set "JAVA=%TRIBOPT_JAVA:"=%"
if not defined JAVA if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%"
if not defined TRIBOPT_JAVA if not exist "%JAVA%\bin\java.exe" set "JAVA=java.exe"
if exist "%JAVA%\bin\java.exe" set "JAVA=%JAVA%\bin\java.exe"
if exist "%JAVA%.exe" set "JAVA=%JAVA%.exe"
if not exist "%JAVA%" for %%J in ("%JAVA%") do if not "%%~$PATH:J"=="" set "JAVA=%%~$PATH:J"
if exist "%JAVA%" goto found
echo error: cannot find "%JAVA%"; install Java 17 or newer, or set TRIBOPT_JAVA 1>&2
exit /b 1

:found
for %%J in ("%JAVA%") do set "RELEASE=%%~dpJ..\release"
set "VERSION=999"
if exist "%RELEASE%" for /f "usebackq tokens=1,2 delims==.-+" %%A in ("%RELEASE%") do if "%%A"=="JAVA_VERSION" set VERSION=%%B
set "VERSION=%VERSION:"=%"

rem Java warns about --add-modules of an incubating module. On the releases known to allow it, the program loads the
rem module itself, and there is no warning. An old Java ignores the options that it does not know, and reaches the jar.
set "OPTIONS=-XX:+IgnoreUnrecognizedVMOptions --add-modules=jdk.incubator.vector"
if %VERSION% LEQ 25 set "OPTIONS=-Dtribopt.vector=true"
if %VERSION% GEQ 17 set "OPTIONS=%OPTIONS% --enable-native-access=ALL-UNNAMED -Xlog:disable"

rem Vector loops are very slow until C2 has compiled them, so they are compiled early, and waited for.
set "LOOPS=tribopt.engine.joint.internal.simd.*::*"
set "EARLY=-XX:CompileCommand=CompileThresholdScaling,%LOOPS%,0.1 -XX:CompileCommand=BackgroundCompilation,%LOOPS%,false"
if %VERSION% GEQ 17 set "OPTIONS=%OPTIONS% -XX:InlineSmallCode=800 -XX:CompileCommand=quiet %EARLY%"
rem Large compilations of the JDK, the libraries and the search cost more than they gain, so those methods stay with C1.
set "LIMIT=-XX:CompileCommand=MaxNodeLimit"
set "SMALL=%LIMIT%,java.*::*,1500 %LIMIT%,jdk.*::*,1500 %LIMIT%,org.apache.*::*,1500"
set "SMALL=%SMALL% %LIMIT%,tribopt.studies.report.*::*,1500 %LIMIT%,tribopt.optimize.*::*,4000"
if %VERSION% GEQ 17 set "OPTIONS=%OPTIONS% %SMALL%"

rem Java refuses to start with two collectors, so the user's choice wins, as does a file of options that may hold one.
set CHOSEN=-%TRIBOPT_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set "CHOSEN=%CHOSEN:"=%"
set "REST=%CHOSEN:GC=%"
set "REST=%REST:@=%"
set "REST=%REST:VMOptionsFile=%"
set "REST=%REST:AggressiveHeap=%"
if "%REST%"=="%CHOSEN%" set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"

rem The program writes UTF-8, so the console shows that for as long as it runs.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp 2^>nul') do set "PAGE=%%P"
if defined PAGE chcp 65001 >nul 2>nul <nul
"%JAVA%" %OPTIONS% %TRIBOPT_OPTS% -jar "%TRIBOPT_JAR%" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul 2>nul <nul
exit /b %STATUS%
