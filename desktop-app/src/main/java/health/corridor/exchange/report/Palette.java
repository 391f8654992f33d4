package health.corridor.exchange.report;

/** The colours of tiles, charts and reports. Blue against orange stays distinct under the common colour blindnesses. */
public enum Palette {
    INK(0x24292f, 0xc9d1d9),
    MUTED(0x57606a, 0x9aa4af),
    RULE(0xd0d7de, 0x30363d),
    PANEL(0xf6f8fa, 0x161b22),
    BLUE(0x0969da, 0x58a6ff),
    ORANGE(0xb35900, 0xf0a04b),
    ALARM(0xcf222e, 0xff7b72);

    private final int light;
    private final int dark;

    Palette(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** The colour as 0xRRGGBB. Paper is light. */
    public int rgb(boolean darkTheme) {
        return darkTheme ? dark : light;
    }
}
