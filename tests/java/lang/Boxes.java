public class Boxes {
    static void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    @SuppressWarnings("removal")
    public static void main(String[] args) {
        System.out.println(2e23 + " " + 1e23 + " " + 2.0E-3 + " " + 1.0E-4 + " " + 0x1p60 + " " + 4.9E-324 + " " + 1.17549435E-38f);
        System.out.println(new Integer(1) == new Integer(1));
        System.out.println(new Integer("12") + new Long("3") + new Double("0.5") + " " + new Float(0.1) + new Boolean("TRUE"));
        System.out.println(Integer.TYPE + " " + Integer.BYTES + " " + Boolean.TRUE + " " + Character.MAX_RADIX);
        System.out.println(Integer.decode("-0x1F") + " " + Long.decode("010") + " " + Integer.valueOf("z", 36));
        System.out.println(Float.parseFloat("1.00000017881393421514957253748434595763683319091796875001"));
        System.out.println(Float.parseFloat("1.000000178813934326171874999") + " " + Double.parseDouble(" 1d "));
        System.out.println(Double.valueOf(0.0).equals(-0.0) + " " + Double.valueOf("NaN").isNaN() + " " + Boolean.FALSE.compareTo(true));
        System.out.println(Byte.toUnsignedInt((byte) -1) + " " + Short.toString((short) 7) + " " + Character.toString(0x6c34));
        System.out.println(Character.getNumericValue('7') + " " + Character.toChars(0x1f600).length + " " + Boolean.TRUE.booleanValue());
        attempt(() -> Integer.parseInt(null));
        attempt(() -> Long.parseLong(null));
        attempt(() -> Integer.parseInt(""));
        attempt(() -> Long.parseLong("", 16));
        attempt(() -> Integer.parseInt("1", 40));
        attempt(() -> Double.parseDouble("1e"));
        attempt(() -> Math.absExact(Integer.MIN_VALUE));
        attempt(() -> Character.toChars(-1));
        System.out.println(Math.pow(10, 23) + " " + Math.pow(10, -5) + " " + Math.pow(1.05, 30) + " " + Math.pow(-8, 1 / 3.0) + " " + Math.pow(-2, -3));
        System.out.println(Math.log(10) + " " + Math.log10(1000) + " " + Math.log(1) + " " + Math.exp(1) + " " + Math.hypot(3, 4));
        System.out.println(Math.sin(Math.PI) + " " + Math.cos(Math.PI / 2) + " " + Math.tan(Math.PI / 4) + " " + Math.sin(-0.0));
        System.out.println(Math.round(0.49999999999999994) + " " + Math.round(-2.5) + " " + Math.rint(-0.5) + " " + StrictMath.log(3));
    }
}
