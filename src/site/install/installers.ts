/**
 * Scripts that add the manifest to desktop Excel for one user, in the places that Microsoft's own sideloading tools use.
 * The site's address appears only inside the manifest, which no script interprets, so any address is safe in them.
 */

const WINDOWS_KEY = String.raw`HKCU\Software\Microsoft\Office\16.0\WEF\Developer`;

const windowsStart = (purpose: string, id: string) => String.raw`@echo off
rem ${purpose}
rem It needs no administrator and downloads nothing.
setlocal DisableDelayedExpansion
set "ID=${id}"
set "KEY=${WINDOWS_KEY}"
set "FOLDER=%LOCALAPPDATA%\SCFA for Excel"
set "MANIFEST=%FOLDER%\%ID%.xml"
`;

/** The command interpreter can miss a label in a file with Unix line ends. */
const withWindowsLineEnds = (text: string) => text.replace(/\n/g, "\r\n");

export function windowsInstaller(manifest: string, id: string): string {
  const commands = (ownLines: number) => String.raw`${windowsStart("Adds SCFA to Excel for this user.", id)}
rem Save the manifest, which is the XML at the end of this file, and check that it is whole.
if not exist "%FOLDER%" mkdir "%FOLDER%"
type nul > "%MANIFEST%"
for /f "usebackq skip=${ownLines} delims=" %%L in ("%~f0") do echo %%L>> "%MANIFEST%"
"%SystemRoot%\System32\find.exe" "</OfficeApp>" "%MANIFEST%" > nul
if errorlevel 1 goto failed

rem Tell Excel where it is.
reg add "%KEY%" /v "%ID%" /t REG_SZ /d "%MANIFEST%" /f > nul
if errorlevel 1 goto failed

echo SCFA is installed. Restart Excel, choose Add-ins on the Home tab, and pick SCFA for Excel.
pause
exit /b 0

:failed
echo SCFA could not be installed: this computer may forbid it. See "Install without a script" on the install page.
pause
exit /b 1

`;
  return withWindowsLineEnds(commands(commands(0).split("\n").length - 1) + manifest);
}

export const windowsUninstaller = (id: string): string =>
  withWindowsLineEnds(String.raw`${windowsStart("Removes SCFA from Excel for this user. Workbooks are not touched.", id)}
reg query "%KEY%" /v "%ID%" > nul 2>&1
if errorlevel 1 goto absent
reg delete "%KEY%" /v "%ID%" /f > nul
if errorlevel 1 goto failed
if exist "%MANIFEST%" del "%MANIFEST%"
rem The folder goes only if it is empty.
rmdir "%FOLDER%" 2> nul
echo SCFA is removed. If Excel still lists it after a restart, clear the Office cache as the install page says.
pause
exit /b 0

:absent
echo This site's SCFA is not installed for this user, so nothing was changed.
pause
exit /b 0

:failed
echo SCFA could not be removed: this computer may forbid it. Ask your administrator.
pause
exit /b 1
`);

/** Also the name of the download, so that the installer replaces a copy made by hand, and the uninstaller finds it. */
export const MANIFEST_FILE = "scfa.xml";

const macStart = (purpose: string) => `#!/bin/sh
# ${purpose}
# It needs no administrator and downloads nothing.
set -eu
documents="$HOME/Library/Containers/com.microsoft.Excel/Data/Documents"
manifest="$documents/wef/${MANIFEST_FILE}"
`;

export const macInstaller = (manifest: string): string => `${macStart("Adds SCFA to Excel for this user.")}
if [ ! -d "$documents" ]; then
  echo "Excel's folder was not found. Open Excel once, then run this again. If macOS asks about access, allow it." >&2
  exit 1
fi

mkdir -p "$documents/wef"
cat > "$manifest" <<'END_OF_MANIFEST'
${manifest.trimEnd()}
END_OF_MANIFEST
echo "SCFA is installed. Restart Excel, choose Add-ins on the Home tab, and pick SCFA for Excel. Pick it again each time that Excel starts."
`;

export const macUninstaller =
  (): string => `${macStart("Removes SCFA from Excel for this user. Workbooks are not touched.")}
if [ -f "$manifest" ]; then
  rm "$manifest"
  echo "SCFA is removed. If Excel still lists it after a restart, clear the Office cache as the install page says."
else
  echo "SCFA is not installed for this user, so nothing was changed."
fi
`;
