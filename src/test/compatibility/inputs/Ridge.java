class Ridge {
    static double value(double[] x) {
        return java.util.Arrays.stream(x).map(t -> t * t / 2).sum();
    }

    static double[] prox(double[] x, double mu) {
        return java.util.Arrays.stream(x).map(t -> t / (1 + mu)).toArray();
    }
}
