import './adjusters';

export { Calendar } from './calendar';
export { JavaDate, SqlDate, SqlTime, Timestamp } from './date';
export { Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime, ZonedDateTime } from './date-times';
export { Duration } from './duration';
export { DateTimeFormatter } from './formatter';
export { formatDateTime } from './percent-t';
export { DateFormat, ParseException, SimpleDateFormat } from './simple-date-format';
export { TimeZone } from './time-zone';
export { ZoneId, ZoneOffset } from './zones';
