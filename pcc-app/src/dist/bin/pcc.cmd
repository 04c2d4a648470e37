@echo off
rem Runs pcc. JAVA_HOME chooses the Java. PCC_JAVA_OPTS holds options for it, such as -Xmx8g.
setlocal
set "PCC_JAVA=java"
if defined JAVA_HOME set "PCC_JAVA=%JAVA_HOME%\bin\java"
"%PCC_JAVA%" -XX:MaxRAMPercentage=60 "-Dpcc.plugins=%~dp0..\plugins" %PCC_JAVA_OPTS% --add-modules ALL-DEFAULT --module-path "%~dp0..\lib" --module pcc.app/pcc.app.cli.Main %*
exit /b %ERRORLEVEL%
