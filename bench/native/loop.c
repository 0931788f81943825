// The machine's limit for one multiply and one add. It speaks the protocol of bench/runners/native.ts.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

__attribute__((noinline)) static void convert(const double *restrict in, double *restrict out, size_t n, double slope,
                                           double offset) {
#pragma omp parallel for simd
  for (size_t i = 0; i < n; i++) out[i] = in[i] * slope + offset;
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + t.tv_nsec / 1e9;
}

int main(void) {
  double *in = NULL, *out = NULL, slope = 0, offset = 0, seconds = 0;
  size_t n = 0;
  char line[256];
  while (fgets(line, sizeof line, stdin)) {
    if (sscanf(line, "convert %zu %lf %lf %lf", &n, &slope, &offset, &seconds) == 4) {
      free(in);
      free(out);
      in = aligned_alloc(64, 8 * n);
      out = aligned_alloc(64, 8 * n);
      FILE *source = fopen("input", "rb"), *target = fopen("output", "wb");
      if (!in || !out || !source || !target || fread(in, 8, n, source) != n) return 1;
      convert(in, out, n, slope, offset);
      if (fwrite(out, 8, n, target) != n || fclose(target) || fclose(source)) return 1;
      puts("ready");
    } else {
      size_t calls = 0, batch = 1 + 65536 / n;
      double start = now();
      for (; now() - start < seconds; calls += batch)
        for (size_t i = 0; i < batch; i++) convert(in, out, n, slope, offset);
      printf("%f\n", calls * n / (now() - start));
    }
    fflush(stdout);
  }
  return 0;
}
