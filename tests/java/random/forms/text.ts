import { lines, type Forms } from './table';

export const TEXT: Forms = {
  any: lines`@number
    @primitive
    @String
    @boolean
    @Object`,
  String: lines`
    (@String + @any)
    (@number + @number + @String + @any + @any)
    (@boolean ? @String : @String)
    String.valueOf(@any)
    @String.@(trim strip stripLeading stripTrailing toUpperCase toLowerCase)()
    @String.substring(@index)
    @String.substring(@index, @index)
    @String.repeat(@(0 1 2 -1))
    @String.concat(@String)
    @String.replace(@char, @char)
    @String.replace(@text, @replacement)
    @String.@(replaceAll replaceFirst)(@regex, @replacement)
    @text.replaceAll(@regex, "<$0>")
    Arrays.toString(@String.split(@separator))
    Arrays.toString(@text.split(@regex, @index))
    @String.split(@separator)[@index]
    String.join(@text, @String, @String)
    @Builder.toString()
    @Builder.substring(@index)
    new String(@String.toCharArray(), @index, @index)
    new String(@text.getBytes(StandardCharsets.@(UTF_8 ISO_8859_1 US_ASCII UTF_16)), StandardCharsets.ISO_8859_1)
    Arrays.toString(@String.getBytes(@("UTF-8" "utf8" "GBK")))
    Base64.@(getEncoder getUrlEncoder)().encodeToString(@String.getBytes())
    Arrays.toString(Base64.getDecoder().decode(@text))
    new StringJoiner(@text, "[", "]").add(@String).add(@String).toString()
    new StringTokenizer(@String, ", ").nextToken()
    @String.lines().collect(Collectors.joining("/"))
    (switch (@String) { case "a", "Aa" -> @String; case "BB" -> "b"; default -> @String; })`,
  Builder: lines`
    new StringBuilder(@String)
    new StringBuilder()
    @Builder.append(@any)
    @Builder.append(@any).append(@any)
    @Builder.insert(@index, @any)
    @Builder.reverse()
    @Builder.deleteCharAt(@index)
    @Builder.delete(@index, @index)
    @Builder.replace(@index, @index, @String)`,
  int: lines`
    @String.@(length hashCode)()
    @String.@(indexOf lastIndexOf compareTo compareToIgnoreCase)(@String)
    @String.@(indexOf lastIndexOf)(@char, @index)
    @String.codePointAt(@index)
    @String.split(@separator).length
    @String.chars().sum()
    @Builder.length()
    new StringTokenizer(@String).countTokens()
    Character.digit(@char, @radix)`,
  char: lines`@String.charAt(@index)
    @Builder.charAt(@index)`,
  boolean: lines`
    @String.@(isEmpty isBlank)()
    @String.@(equals equalsIgnoreCase contains startsWith endsWith)(@String)
    @String.matches(@regex)
    @String.regionMatches(@boolean, @index, @String, @index, @index)
    Pattern.compile(@regex, Pattern.@(CASE_INSENSITIVE DOTALL MULTILINE)).matcher(@String).@(find lookingAt)()
    Boolean.parseBoolean(@String)`,
};

export const FORMATS: Forms = {
  String: lines`
    String.format(@wholeFormat, @int)
    String.format(@wholeFormat, @long)
    String.format(@wholeFormat, @byte)
    String.format(@fractionFormat, @double)
    String.format(@fractionFormat, @double)
    String.format(@fractionFormat, @float)
    String.format(@anyFormat, @any)
    String.format("%2$s %s %<s %%%n", @any, @any)
    String.format(@("%s%s" "%" "%y" "%-d" "%.2d" "%--3s" "%05s" "%3$s"), @any)
    String.format(Locale.@(US CHINA GERMANY ROOT), "%,.2f", @double)
    "%s=%5.1f".formatted(@String, @double)
    new DecimalFormat(@numberPattern).format(@double)
    new DecimalFormat(@numberPattern).format(@number)
    NumberFormat.@(getInstance getPercentInstance getIntegerInstance getCurrencyInstance)(Locale.@(US CHINA)).format(@double)
    MessageFormat.format("{0} isn''t '{1}' {1} {2}", @any, @any)`,
  double: lines`new DecimalFormat("#,##0.##").parse(@numeral).doubleValue()`,
};
