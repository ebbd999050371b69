import { lines } from './table';

/** `@=int` is a variable that may be assigned, `@block` more statements, and `#a` a name of this statement's own. */
export const ASSIGNMENTS = lines`
  @=int @(+= -= *= /= %=) @number;
  @=long @(+= -= *= /= %=) @number;
  @=double @(= += -= *= /= %=) @number;
  @=float @(+= -= *= /=) @number;
  @=short @(+= -= *= /=) @number;
  @=byte @(+= *= %=) @number;
  @=char = (char) ('a' + @small); @=char += @small;
  @=int @(&= |= ^= <<= >>= >>>=) @whole;
  @=long @(= &= |= ^= <<= >>= >>>=) @whole;
  @=byte @(<<= >>= >>>= ^=) @whole;
  @=short @(<<= >>>= |=) @whole;
  @=float = @whole;
  @=Integer @(= += -= *=) @int;
  @=Long @(+= *= /=) @narrow;
  @=boolean @(= &= |= ^=) @boolean;
  @=String += @primitive;
  show(@=int@(++ --) @(+ * -) @(++ --)@=int);
  show(@=byte++ + " " + --@=short + " " + @=char++ + " " + ++@=long + " " + @=float-- + " " + @=Integer++);
  show((@=int += @=int *= @amount) + (@=long = @narrow));
  { @(byte short int long float double)[] #a = {1, 2, 3}; int #i = @small; #a[#i++] @(+= *= /= -=) @number; #a[#i % 3]--; show(Arrays.toString(#a) + #i); }
  { long[][] #a = new long[@index][@positive]; #a[0][0] = @narrow; show(Arrays.deepToString(#a)); }`;

export const PRINTS = lines`
  System.out.println(@any);
  System.out.println(@int);
  System.out.println(@long);
  System.out.println(@double);
  System.out.println(@float);
  System.out.println(@String);
  System.out.println(@String);
  System.out.println(@String);
  System.out.print(@any); System.out.printf(" %s%n", @any);`;

export const CONTROL = lines`
  if (@boolean) @block else @block
  for (int #i = 0; #i < @small; #i++) { if (@boolean) @(continue break); show(#i); @block }
  { int #n = @small; while (#n-- > 0 && @boolean) @block show(#n); }
  { int #n = 0; do @block while (++#n < 2); }
  #outer: for (int #i = 0; #i < 3; #i++) for (long #j : new int[] {1, 2}) { if (#i + #j == @small) @(continue break) #outer; show(#i + ":" + #j); }
  switch (@narrow % 3) { case 0: @block case 1: show("one"); break; default: @block case 2: show("two"); }
  switch (@char) { case 'a', 'b' -> @block case 48 -> show("zero"); default -> @block }
  switch (@String) { case "Aa": show(1); case "BB": show(2); break; case "": @block default: show(3); }
  try { @block if (@boolean) throw new IllegalStateException(@String); } catch (ArithmeticException | IllegalStateException #e) { show(#e.getMessage()); } finally @block
  try { try { show(@int / @small); if (@boolean) throw new java.io.IOException(@text); } finally { show("inner"); } } catch (java.io.IOException #e) { throw new RuntimeException(#e); }
  { Object #o = @Object; if (#o instanceof Number #n && #n.intValue() > @amount) show(#n.doubleValue()); else if (!(#o instanceof String #s)) show(#o); else show(#s.length()); }
  { var #v = @any; Object #o = #v; show(#o.getClass().getSimpleName() + #v); }
  for (char #c : @text.toCharArray()) if (#c > @char) System.out.print(#c + @(1 "" 'a' 0f));
  { Function<Integer, Integer> #f = @{Integer>int}; show(#f.@(andThen compose)(#f).apply(@int)); }
  { BiFunction<Long, String, Object> #f = @{Long String>any}; show(#f.apply(@long, @String)); }
  { List<IntSupplier> #all = new ArrayList<>(); for (int #i = 0; #i < 3; #i++) { int #k = #i * @amount; #all.add(() -> #k); } #all.forEach(#s -> show(#s.getAsInt())); }
  { int[] #n = {@int}; Runnable #r = () -> #n[0] @(+= *=) 1.5; #r.run(); #r.run(); show(#n[0]); }
  { ToDoubleFunction<Integer> #f = Math::@(abs sqrt signum); Function<Character, Object> #g = String::valueOf; show(#f.applyAsDouble(@int) + " " + #g.apply(@char)); }`;

export const SEARCHES = lines`
  for (Matcher #m = Pattern.compile(@regex).matcher(@text); #m.find(); ) show(#m.start() + " " + #m.group(#m.groupCount()) + " " + #m.end(#m.groupCount()));
  { StringBuilder #b = @Builder; #b.setLength(@index); #b.setCharAt(@index, @char); show(#b); }`;

export const CHANGES = lines`
  { List<Integer> #l = new @(ArrayList LinkedList)<>(@Ints); #l.remove((@(int Integer short Object)) @small); #l.add(@index, @int); #l.removeIf(@{Integer>boolean}); show(#l); }
  { List<Integer> #l = @Ints; if (@boolean) #l.set(0, 1); else #l.@(add remove)(0); show(#l); }
  { List<Integer> #l = new ArrayList<>(@Ints); for (Integer #n : #l) if (#n > @amount) #l.remove(#n); show(#l); }
  { List<String> #l = new ArrayList<>(@Words); Collections.@(sort reverse)(#l); show(#l); Collections.shuffle(#l, new Random(@long)); show(#l); }
  { Map<Object, Integer> #m = new @(HashMap LinkedHashMap ConcurrentHashMap)<>(); for (int #i = 0; #i < @day; #i++) #m.merge(@(1 17 1L 0.5 0.25f "k") + #i * @amount, #i, Integer::sum); #m.remove(@int); show(#m); }
  { Map<String, Integer> #m = new @(HashMap TreeMap)<>(@Counts); #m.putIfAbsent(@text, @int); #m.compute(@text, (#k, #v) -> #v == null ? 1 : null); for (Map.Entry<String, Integer> #e : #m.entrySet()) #e.setValue(#e.getValue() + 1); show(#m); }
  { TreeMap<Long, String> #m = new TreeMap<>(); for (int #n : @Ints) #m.put((long) #n, @text); show(#m.@(floorEntry ceilingKey headMap tailMap higherEntry)(@long)); show(#m.@(firstKey pollLastEntry descendingMap)()); }
  { Deque<Integer> #q = new @(ArrayDeque LinkedList)<>(@Ints); #q.@(push addLast offerFirst)(@int); show(#q.@(pop pollLast peek)() + " " + #q); }
  { PriorityQueue<Integer> #q = new PriorityQueue<>((#a, #b) -> #b % 7 - #a % 7); #q.addAll(@Ints); #q.add(@int); show(#q.poll() + " " + #q); }
  { int[] #a = @Range.toArray(); Arrays.sort(#a); System.arraycopy(#a, @index, #a, @index, @small); show(Arrays.binarySearch(#a, @small) + Arrays.toString(Arrays.copyOf(#a, @small))); }`;

export const CALENDARS = lines`
  { Calendar #c = Calendar.getInstance(TimeZone.getTimeZone(@zone)); #c.setTimeInMillis(@millis); #c.@(add set)(Calendar.@(MONTH DATE HOUR_OF_DAY MINUTE), @amount); show(#c.getTimeInMillis() + " " + #c.get(Calendar.HOUR)); }
  { SimpleDateFormat #f = new SimpleDateFormat(@datePattern + " Z"); #f.setTimeZone(TimeZone.getTimeZone(@zone)); show(#f.format(@Date)); }`;

export const DRAWS = lines`
  { Random #r = @Random; for (int #i = 0; #i < 3; #i++) show(#r.nextInt(@day) + " " + #r.@(nextGaussian nextLong nextDouble)()); }
  show(@BigDecimal);
  show(@BigDecimal);
  show(@BigInteger);`;
