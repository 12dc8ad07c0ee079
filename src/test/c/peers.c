/* Aligns two files of letters by another program, on one thread and with the alignment. Prints the
 * score and the median milliseconds. For clcs.bench.Peers.
 *
 *   peers lcs|dna|blosum62 X Y
 *
 * lcs and dna are BiWFA's indel and gap-affine modes, and blosum62 is parasail's nw_trace_scan. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <parasail.h>

#include "wavefront/wavefront_align.h"

enum { MOST_RUNS = 201, ENOUGH_MILLIS = 1000, MOST_LETTERS = 1 << 24 };

static char x[MOST_LETTERS], y[MOST_LETTERS];
static int x_length, y_length;
static wavefront_aligner_t *aligner;

static int read_letters(const char *name, char *letters) {
  FILE *file = fopen(name, "r");
  if (!file) {
    perror(name);
    exit(1);
  }
  int length = (int)fread(letters, 1, MOST_LETTERS, file);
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

/* With these penalties, the dna score of an alignment is its letters less its penalty. */
static wavefront_aligner_t *new_aligner(bool scored) {
  wavefront_aligner_attr_t settings = wavefront_aligner_attr_default;
  settings.distance_metric = scored ? gap_affine : indel;
  settings.affine_penalties =
      (affine_penalties_t){.match = 0, .mismatch = 6, .gap_opening = 4, .gap_extension = 3};
  settings.alignment_scope = compute_alignment;
  settings.memory_mode = wavefront_memory_ultralow;
  settings.heuristic.strategy = wf_heuristic_none;
  return wavefront_aligner_new(&settings);
}

static int score_of_waves(bool scored) {
  int matches = 0;
  int costs = 0;
  char last = 'M';
  for (int at = aligner->cigar->begin_offset; at < aligner->cigar->end_offset; at++) {
    char step = aligner->cigar->operations[at];
    matches += step == 'M';
    costs += step == 'M' ? 0 : step == 'X' ? 4 : step == last ? 2 : 4 + 2;
    last = step;
  }
  return scored ? 2 * matches - costs : matches;
}

/* parasail's cost of opening includes the first letter. */
static int align_by_parasail(void) {
  const parasail_matrix_t *matrix = parasail_matrix_lookup("blosum62");
  parasail_result_t *result = parasail_nw_trace_scan_16(x, x_length, y, y_length, 12, 1, matrix);
  if (parasail_result_is_saturated(result)) {
    parasail_result_free(result);
    result = parasail_nw_trace_scan_32(x, x_length, y, y_length, 12, 1, matrix);
  }
  parasail_cigar_free(parasail_result_get_cigar(result, x, x_length, y, y_length, matrix));
  int score = parasail_result_get_score(result);
  parasail_result_free(result);
  return score;
}

int main(int count, char **words) {
  if (count != 4) {
    return 2;
  }
  x_length = read_letters(words[2], x);
  y_length = read_letters(words[3], y);
  bool scored = strcmp(words[1], "lcs") != 0;
  aligner = strcmp(words[1], "blosum62") == 0 ? NULL : new_aligner(scored);
  double millis[MOST_RUNS];
  int runs = 0;
  int score = 0;
  for (double spent = 0; runs < MOST_RUNS && spent < ENOUGH_MILLIS; spent += millis[runs++]) {
    double start = now_millis();
    if (aligner) {
      wavefront_align(aligner, x, x_length, y, y_length);
    } else {
      score = align_by_parasail();
    }
    millis[runs] = now_millis() - start;
  }
  qsort(millis, runs, sizeof *millis, ascending);
  printf("%d %f\n", aligner ? score_of_waves(scored) : score, millis[(runs - 1) / 2]);
  return 0;
}
