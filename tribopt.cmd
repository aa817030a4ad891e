@echo off
rem Runs tribopt from a checkout on Windows, building it first if there is no jar or the sources are newer than it.
setlocal EnableExtensions DisableDelayedExpansion
set "TRIBOPT_JAR=%~dp0studies\target\tribopt.jar"
if not exist "%TRIBOPT_JAR%" goto build

rem cmd cannot compare times. Where PowerShell is missing or forbidden, the jar is used as it is.
pushd "%~dp0"
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:TRIBOPT_JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, engine/pom.xml, optimize/pom.xml, studies/pom.xml) + @(Get-ChildItem -Recurse engine/src/main, optimize/src/main, studies/src/main); if ($sources.LastWriteTimeUtc -gt $built) { exit 7 }" >nul 2>nul <nul
set "AGE=%ERRORLEVEL%"
popd
if not "%AGE%"=="7" goto start

:build
set "MAVEN="
for %%M in (mvn.cmd) do set "MAVEN=%%~$PATH:M"
if defined MAVEN goto maven
echo error: building tribopt needs Maven, mvn, on the PATH 1>&2
exit /b 1

:maven
echo Building tribopt; this happens once. 1>&2
pushd "%~dp0"
call "%MAVEN%" -B -q package -pl studies -am -Dmaven.test.skip=true -Dassembly.skipAssembly=true 1>&2 <nul
set "BUILT=%ERRORLEVEL%"
popd
if "%BUILT%"=="0" goto start
echo error: the build failed 1>&2
exit /b 1

:start
rem Without `call`, which would expand the arguments a second time; that script's exit status is then this one's.
"%~dp0studies\src\main\bin\tribopt.cmd" %*
