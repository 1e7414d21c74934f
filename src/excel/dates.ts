const SERIAL_OF_1970 = 25_569;
const LAST_SERIAL = 2_958_465;
const DAY_MILLISECONDS = 86_400_000;

/** Whether a number format shows a date or a time of day. A duration such as [h]:mm or mm:ss is a measurement. */
export function isDateFormat(format: string): boolean {
  if (format === "General") return false;
  const codes = format.replace(/"[^"]*"|[\\_*].|General/gi, "");
  if (/\[(h+|m+|s+)\]/i.test(codes)) return false;
  return /[dyh]|mmm/i.test(codes.replace(/\[[^\]]*\]/g, ""));
}

/** The day of a serial number, or null for a number that Excel cannot show as a date. */
export function dateOfSerial(serial: number): Date | null {
  if (serial < 0 || serial >= LAST_SERIAL + 1) return null;
  return new Date(Math.round((serial - SERIAL_OF_1970) * DAY_MILLISECONDS));
}
