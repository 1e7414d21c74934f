/** Whether this Excel has a version of ExcelApi that is newer than the one the manifest demands. */
export const hasExcelApi = (version: string) => Office.context.requirements.isSetSupported("ExcelApi", version);

/** Whether Excel tells an add-in of yellow notes, which are not among a sheet's comments. */
export const canSeeNotes = () => hasExcelApi("1.18");

/** Excel for Mac gives a pane no way to save a file. */
export const canDownload = () => Office.context.platform !== Office.PlatformType.Mac;
