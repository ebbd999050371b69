import { lines, type Forms } from './table';

export const NUMBERS: Forms = {
  narrow: lines`@int
    @int
    @short
    @byte
    @char
    @Integer`,
  whole: lines`@narrow
    @long
    @Long`,
  number: lines`@whole
    @float
    @double
    @Double`,
  primitive: lines`@int
    @long
    @double
    @float
    @short
    @byte
    @char`,
  int: lines`
    (@narrow @(+ - * / % & | ^) @narrow)
    (@narrow @(+ - * / % & | ^) @narrow)
    (@narrow @(+ - * << >>) @narrow @(+ - * / & |) @narrow)
    (@narrow @(<< >> >>>) @whole)
    (@(- ~ +)@narrow)
    ((int) @primitive)
    (@boolean ? @int : @int)
    Math.@(abs negateExact incrementExact)(@int)
    Math.@(max min floorMod floorDiv addExact multiplyExact)(@int, @int)
    Math.floorMod(@long, @int)
    Math.round(@float)
    Math.toIntExact(@long)
    Integer.@(bitCount signum highestOneBit numberOfLeadingZeros numberOfTrailingZeros reverse reverseBytes hashCode)(@int)
    Integer.@(compare sum max rotateLeft compareUnsigned remainderUnsigned)(@int, @int)
    Long.@(hashCode signum bitCount numberOfTrailingZeros)(@long)
    Long.compare(@long, @long)
    Double.compare(@double, @double)
    Float.floatToIntBits(@float)
    Integer.parseInt(@numeral)
    Integer.parseInt(@numeral, @radix)
    @box.hashCode()
    @Double.intValue()
    @Long.intValue()
    @Integer.compareTo(@int)
    (switch (@int % 3) { case 0 -> @int; case 1, -1 -> { yield 1 + @int; } default -> @int; })
    new int[] {@int, @char, @byte}[@index]`,
  long: lines`
    (@long @(+ - * / % & | ^) @whole)
    (@whole @(+ - * / %) @long)
    (@narrow @(* +) @narrow @(+ - *) @long)
    (@long @(<< >> >>>) @whole)
    (@(- ~)@long)
    ((long) @primitive)
    ((long) @Integer)
    (@boolean ? @narrow : @long)
    Math.round(@double)
    Math.abs(@long)
    Math.@(max min floorDiv addExact subtractExact multiplyExact)(@long, @whole)
    Math.floorMod(@long, @long)
    Long.@(reverse lowestOneBit highestOneBit)(@long)
    Long.parseLong(@numeral)
    Double.doubleToLongBits(@double)
    @Double.longValue()
    Integer.toUnsignedLong(@int)`,
  double: lines`
    (@double @(+ - * / %) @number)
    (@number @(+ - * /) @double)
    (@narrow / @narrow @(* +) @double)
    (-@double)
    ((double) @number)
    (@boolean ? @number : @double)
    Math.@(abs floor ceil rint signum sqrt toRadians toDegrees ulp nextUp nextDown)(@double)
    Math.@(max min copySign)(@double, @number)
    Math.pow(@positive, @positive)
    (Math.round(@double * 100) / 100.0)
    Double.parseDouble(@numeral)
    Double.parseDouble(@decimal)
    @Long.doubleValue()`,
  float: lines`
    (@float @(+ - * / %) @float)
    (@whole @(+ - * /) @float)
    (-@float)
    ((float) @primitive)
    (@boolean ? @whole : @float)
    Math.@(abs signum ulp nextUp)(@float)
    Math.@(max min)(@float, @whole)
    Float.parseFloat(@decimal)
    @Double.floatValue()`,
  short: lines`((short) @primitive)
    Short.parseShort(@numeral)
    @Integer.shortValue()`,
  byte: lines`((byte) @primitive)
    Byte.parseByte(@numeral)
    @Double.byteValue()`,
  char: lines`((char) (@int & 0xff))
    ((char) ('a' + @small))
    (@boolean ? @char : 98)
    Character.@(toUpperCase toLowerCase)(@char)
    Character.forDigit(@positive, @radix)`,
  boolean: lines`
    (@number @(< <= > >=) @number)
    (@primitive @(== !=) @number)
    (@boolean @(&& || ^ & | == !=) @boolean)
    (@boolean || @boolean && @boolean)
    (!@boolean)
    (@Integer @(== !=) @Integer)
    (Long.valueOf(@amount) == Long.valueOf(@(127 128 -128)))
    (Integer.valueOf(@(127 128)) == Integer.valueOf(@(127 128)))
    @box.equals(@number)
    (@Object instanceof @(Integer Number String Comparable Character Double))
    Double.@(isNaN isInfinite isFinite)(@double)
    Character.@(isDigit isLetter isLetterOrDigit isUpperCase isLowerCase isWhitespace)(@char)`,
  box: lines`@Integer
    @Long
    @Double
    Float.valueOf(@float)
    Short.valueOf(@short)
    Character.valueOf(@char)
    Boolean.valueOf(@boolean)`,
  Integer: lines`Integer.valueOf(@int)
    ((Integer) @int)
    Integer.valueOf(@numeral)
    ((Integer) (@boolean ? null : @int))
    ((Integer) @Object)`,
  Long: lines`Long.valueOf(@long)
    ((Long) @long)
    Long.valueOf(@narrow)`,
  Double: lines`Double.valueOf(@double)
    ((Double) @double)
    Double.valueOf(@decimal)`,
  Object: lines`((Object) @int)
    ((Object) @primitive)
    ((Object) @String)
    ((Object) @boolean)
    ((Object) (@boolean ? @number : @number))
    ((Object) (@boolean ? @String : @number))`,
  String: lines`
    Integer.@(toHexString toBinaryString toOctalString toString toUnsignedString)(@int)
    Long.@(toHexString toString)(@long)
    Long.toString(@long, @radix)
    Double.toString(@number)
    @Object.getClass().@(getName getSimpleName)()`,
};

export const BIG_NUMBERS: Forms = {
  BigDecimal: lines`
    new BigDecimal(@decimal)
    new BigDecimal(@decimal)
    BigDecimal.valueOf(@amount, @index)
    BigDecimal.valueOf(@number)
    new BigDecimal(@float)
    new BigDecimal(@numeral)
    BigDecimal.@(ZERO ONE TEN)
    @BigDecimal.@(add subtract multiply max min divide remainder divideToIntegralValue)(@BigDecimal)
    @BigDecimal.divide(@BigDecimal, @index, @rounding)
    @BigDecimal.divide(@BigDecimal, @rounding)
    @BigDecimal.@(divide multiply add)(@BigDecimal, new MathContext(@positive, @rounding))
    @BigDecimal.setScale(@index, @rounding)
    @BigDecimal.setScale(@small, BigDecimal.ROUND_HALF_UP)
    @BigDecimal.round(MathContext.DECIMAL32)
    @BigDecimal.@(negate abs stripTrailingZeros ulp)()
    @BigDecimal.@(movePointLeft movePointRight scaleByPowerOfTen pow)(@index)`,
  rounding: lines`RoundingMode.@(HALF_UP HALF_UP HALF_EVEN HALF_DOWN UP DOWN CEILING FLOOR)`,
  BigInteger: lines`
    BigInteger.valueOf(@long)
    new BigInteger(@numeral)
    @BigDecimal.@(toBigInteger unscaledValue)()
    @BigInteger.@(add subtract multiply divide mod remainder gcd and xor max)(@BigInteger)
    @BigInteger.@(pow shiftLeft shiftRight flipBit)(@index)
    @BigInteger.@(negate not sqrt)()
    @BigInteger.modPow(BigInteger.valueOf(@amount), BigInteger.valueOf(@positive))`,
  Random: lines`new Random(@long)`,
  int: lines`
    @BigDecimal.@(scale precision signum hashCode intValue intValueExact)()
    @BigDecimal.compareTo(@BigDecimal)
    @BigInteger.@(bitLength bitCount hashCode intValue)()
    @Random.nextInt()
    @Random.nextInt(@int)
    @Random.nextInt(@int, @int)
    new UUID(@long, @long).hashCode()
    ByteBuffer.wrap(@String.getBytes()).getInt()`,
  long: lines`@BigDecimal.longValue()
    @Random.nextLong()
    @Random.nextLong(@long)
    @Random.nextLong(@long, @long)`,
  double: lines`@BigDecimal.doubleValue()
    @BigInteger.doubleValue()
    @Random.@(nextDouble nextGaussian)()
    @Random.nextDouble(@amount, @amount)`,
  float: lines`@BigDecimal.floatValue()
    @Random.nextFloat()`,
  boolean: lines`@BigDecimal.equals(@BigDecimal)
    @BigInteger.isProbablePrime(40)
    @Random.nextBoolean()`,
  String: lines`
    @BigDecimal.@(toString toPlainString)()
    @BigInteger.toString(@radix)
    Arrays.toString(@BigInteger.toByteArray())
    String.format(@decimalFormat, @BigDecimal)
    String.format(@wholeFormat, @BigInteger)
    new DecimalFormat(@numberPattern).format(@BigDecimal)
    UUID.fromString(new UUID(@long, @long).toString()).toString()
    Arrays.toString(@Random.ints(3, 0, @positive).toArray())
    Arrays.toString(@Random.@(doubles longs ints)(2).toArray())
    Arrays.toString(ByteBuffer.allocate(@(8 12 16)).putShort(@short).putDouble(@double).array())`,
};
