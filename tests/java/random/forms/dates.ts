import { lines, type Forms } from './table';

export const DATES: Forms = {
  Instant: lines`
    Instant.ofEpochMilli(@millis)
    Instant.ofEpochSecond(@int, @int)
    @Instant.@(plus minus)(@Duration)
    @Instant.truncatedTo(ChronoUnit.@(SECONDS HOURS DAYS))
    @Zoned.toInstant()
    @DateTime.toInstant(ZoneOffset.ofHours(@index))
    @Date.toInstant()`,
  Duration: lines`
    Duration.@(ofMillis ofSeconds ofMinutes ofHours ofDays ofNanos)(@amount)
    Duration.between(@Instant, @Instant)
    @Duration.@(plus minus)(@Duration)
    @Duration.@(multipliedBy dividedBy plusMillis)(@index)
    @Duration.@(negated abs)()`,
  Day: lines`
    LocalDate.of(@year, @month, @day)
    LocalDate.ofEpochDay(@short)
    LocalDate.parse(@Day.toString())
    @Day.@(plusDays plusMonths minusYears plusWeeks)(@amount)
    @Day.withDayOfMonth(@day)
    @DateTime.toLocalDate()`,
  DateTime: lines`
    LocalDateTime.of(@year, @month, @positive, @hour, @minute, @minute)
    LocalDateTime.ofInstant(@Instant, ZoneId.of(@zone))
    LocalDateTime.parse(@text, DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss"))
    @Day.atTime(@hour, @minute)
    @DateTime.@(plusHours minusMinutes plusSeconds plusMonths plusNanos)(@amount)
    new Timestamp(@millis).toLocalDateTime()`,
  Zoned: lines`
    @Instant.atZone(ZoneId.of(@zone))
    @DateTime.atZone(ZoneId.of(@zone))
    @Zoned.withZoneSameInstant(ZoneId.of(@zone))
    @Zoned.@(plusDays plusHours)(@amount)`,
  Date: lines`
    new Date(@millis)
    Date.from(@Instant)
    new GregorianCalendar(@year, @month, @day, @hour, @minute).getTime()
    new SimpleDateFormat("yyyy-MM-dd HH:mm").parse(@DateTime.toString().replace('T', ' '))`,
  long: lines`
    @Instant.@(toEpochMilli getEpochSecond)()
    @Duration.@(toMillis getSeconds toMinutes toDays)()
    @Day.toEpochDay()
    @Date.getTime()
    ChronoUnit.@(DAYS HOURS MONTHS WEEKS).between(@DateTime, @DateTime)
    TimeUnit.@(SECONDS MILLISECONDS HOURS).@(toMillis toMinutes toNanos)(@long)`,
  int: lines`
    @Day.@(getYear getDayOfYear getMonthValue lengthOfMonth hashCode)()
    @Zoned.@(getHour getDayOfMonth)()
    @DateTime.compareTo(@DateTime)
    @Instant.hashCode()
    new GregorianCalendar(@year, @month, @day).get(Calendar.@(DAY_OF_WEEK DAY_OF_YEAR MONTH WEEK_OF_YEAR))`,
  boolean: lines`@Instant.@(isBefore isAfter equals)(@Instant)
    @Day.isLeapYear()`,
  String: lines`
    @Instant.toString()
    @Duration.toString()
    @DateTime.toString()
    @Zoned.toString()
    @Date.toString()
    new Timestamp(@millis).toString()
    @Day.@(getDayOfWeek getMonth)().toString()
    Period.between(@Day, @Day).toString()
    @DateTime.format(DateTimeFormatter.ofPattern(@datePattern))
    @Zoned.format(DateTimeFormatter.@(ISO_LOCAL_DATE_TIME ISO_OFFSET_DATE_TIME ISO_INSTANT))
    new SimpleDateFormat(@datePattern).format(@Date)
    String.format("%tF %<tT.%<tL", @millis)`,
};
