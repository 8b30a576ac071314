package io.github.smarty4j.benchmarks;

/** How long each measurement takes. */
enum Pace {
    /** Only shows that everything runs and prints the right page. */
    SMOKE(1, 0, 1, 50),
    NORMAL(1, 1, 15, 40),
    LONG(3, 2, 25, 100);

    final int forks;
    final int warmUpFactor;
    final int samples;
    final int sampleMillis;

    Pace(int forks, int warmUpFactor, int samples, int sampleMillis) {
        this.forks = forks;
        this.warmUpFactor = warmUpFactor;
        this.samples = samples;
        this.sampleMillis = sampleMillis;
    }
}
