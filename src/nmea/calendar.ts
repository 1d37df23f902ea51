// Dates are whole days since 1970-01-01, in UTC. Nothing here reads a clock or a time zone.

export const SECONDS_PER_DAY = 86_400;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** Valid from 1970 to 2099, where every fourth year is a leap year. */
function newYearsDay(year: number): number {
  return 365 * (year - 1970) + ((year - 1969) >> 2);
}

/** The day number of a date from 1980 to 2099, or -1 if there is no such date. */
export function dayNumber(year: number, month: number, dayOfMonth: number): number {
  if (year < 1980 || year > 2099 || month < 1 || month > 12 || dayOfMonth < 1) return -1;
  const leapDay = year & 3 ? 0 : 1;
  const first = DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leapDay : 0);
  const next = DAYS_BEFORE_MONTH[month] + (month > 1 ? leapDay : 0);
  return first + dayOfMonth > next ? -1 : newYearsDay(year) + first + dayOfMonth - 1;
}

/** The middle of a day as a decimal year. Half a day of plate motion is 0.04 mm. */
export function decimalYear(day: number): number {
  const year = 1970 + Math.floor((4 * day + 2) / 1461);
  return year + (day + 0.5 - newYearsDay(year)) / (year & 3 ? 365 : 366);
}

/** ISO 8601 with milliseconds, or null if either part is NaN. A leap second reads 23:59:60. */
export function isoTime(day: number, timeOfDay: number): string | null {
  if (Number.isNaN(day + timeOfDay)) return null;
  const leap = timeOfDay >= SECONDS_PER_DAY;
  const milliseconds = Math.round((day * SECONDS_PER_DAY + timeOfDay - (leap ? 1 : 0)) * 1000);
  const text = new Date(milliseconds).toISOString();
  return leap ? text.replace(':59.', ':60.') : text;
}
