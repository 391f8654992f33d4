package health.corridor.analytics.activity.papers.window;

/** The Fourier amplitudes of a short window. Commons Math's FFT needs a power of two, which the papers' lengths are not. */
public final class Spectrum {
    private final double[][] cosines;
    private final double[][] sines;

    /** For windows of so many samples. */
    public Spectrum(int samples) {
        cosines = new double[samples / 2][samples];
        sines = new double[samples / 2][samples];
        for (int bin = 0; bin < cosines.length; bin++) {
            for (int i = 0; i < samples; i++) {
                double angle = 2 * Math.PI * (bin + 1) * i / samples;
                cosines[bin][i] = StrictMath.cos(angle);
                sines[bin][i] = StrictMath.sin(angle);
            }
        }
    }

    /** The amplitudes of one cycle a window, two cycles, and so on up to half the rate. The mean is left out. */
    public float[] of(float[] values) {
        float[] amplitudes = new float[cosines.length];
        for (int bin = 0; bin < amplitudes.length; bin++) {
            double[] cosine = cosines[bin];
            double[] sine = sines[bin];
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < values.length; i++) {
                real += values[i] * cosine[i];
                imaginary += values[i] * sine[i];
            }
            amplitudes[bin] = (float) (2 * Math.sqrt(real * real + imaginary * imaginary) / values.length);
        }
        return amplitudes;
    }
}
