/* Prints the LCS length of two files of bases by BiWFA's indel mode, with its alignment, and the
 * median milliseconds of five runs. For clcs.bench.PeerTable. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "wavefront/wavefront_align.h"

enum { RUNS = 5, MOST_BASES = 1 << 24 };

static int read_bases(const char *name, char *bases) {
  FILE *file = fopen(name, "r");
  if (!file) {
    perror(name);
    exit(1);
  }
  int length = (int)fread(bases, 1, MOST_BASES, file);
  fclose(file);
  return length;
}

static double now_millis(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int ascending(const void *first, const void *second) {
  return (*(const double *)first > *(const double *)second) -
         (*(const double *)first < *(const double *)second);
}

int main(int count, char **names) {
  static char x[MOST_BASES], y[MOST_BASES];
  if (count != 3) {
    return 2;
  }
  int x_length = read_bases(names[1], x);
  int y_length = read_bases(names[2], y);
  wavefront_aligner_attr_t settings = wavefront_aligner_attr_default;
  settings.distance_metric = indel;
  settings.alignment_scope = compute_alignment;
  settings.memory_mode = wavefront_memory_ultralow;
  settings.heuristic.strategy = wf_heuristic_none;
  wavefront_aligner_t *aligner = wavefront_aligner_new(&settings);
  double millis[RUNS];
  for (int run = 0; run < RUNS; run++) {
    double start = now_millis();
    wavefront_align(aligner, x, x_length, y, y_length);
    millis[run] = now_millis() - start;
  }
  int matches = 0;
  for (int at = aligner->cigar->begin_offset; at < aligner->cigar->end_offset; at++) {
    matches += aligner->cigar->operations[at] == 'M';
  }
  qsort(millis, RUNS, sizeof *millis, ascending);
  printf("%d %f\n", matches, millis[RUNS / 2]);
  wavefront_aligner_delete(aligner);
  return 0;
}
